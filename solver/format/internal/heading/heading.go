// Package heading reads a column's header as a row of meanings from the
// vocabulary: what it names, how that is qualified, and in which unit.
package heading

import (
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
)

// Ordinal is the meaning of a number, as in "Window 2". A unit means "@" and its quantity, as in "@weight".
const Ordinal = "@ordinal"

// Term is a word or a phrase of a header.
type Term struct {
	Words string
	// Meanings is empty for a word that the vocabulary lacks.
	Meanings []string
	Unit     table.Unit
	// IsAside is set in brackets, and after a comma.
	IsAside bool
}

// Means reports whether the term has any of the meanings.
func (t Term) Means(meanings ...string) bool {
	return slices.ContainsFunc(t.Meanings, func(meaning string) bool { return slices.Contains(meanings, meaning) })
}

// isNeutral reports whether a term says no more of a role than an unknown word does.
func (t Term) isNeutral() bool { return len(t.Meanings) == 0 || len(t.Meanings) == 1 && t.Means("own") }

// Heading is a header, term by term.
type Heading []Term

// signs spells what table.Words would drop.
var signs = strings.NewReplacer("€", " eur ", "$", " usd ", "£", " gbp ", "₽", " rub ", "%", " percent ")

// Parse reads a header. A text that is too long to be one has no terms.
func Parse(header string) Heading {
	const maxBytes = 300
	if len(header) > maxBytes {
		return nil
	}
	header = abbreviation.ReplaceAllStringFunc(signs.Replace(header), theIndex().spellOut)
	var h Heading
	endsPart := func(letter rune) bool { return strings.ContainsRune("()[],", letter) }
	for i, part := range strings.FieldsFunc(header, endsPart) {
		h = append(h, theIndex().terms(table.Words(part), i > 0 && len(h) > 0)...)
	}
	return h
}

// Has reports whether any term has any of the meanings.
func (h Heading) Has(meanings ...string) bool { return h.Index(meanings...) >= 0 }

// Index returns the place of the first term with any of the meanings, or -1.
func (h Heading) Index(meanings ...string) int {
	return slices.IndexFunc(h, func(t Term) bool { return t.Means(meanings...) })
}

// Own returns the words that the vocabulary lacks, and the numbers: what tells
// "Weight, frozen" from "Weight 2" when both are weights.
func (h Heading) Own() string {
	var own []string
	for _, t := range h {
		if t.isNeutral() || t.Means(Ordinal, "equipment") {
			own = append(own, t.Words)
		}
	}
	return strings.Join(own, " ")
}

// Words returns the header as it was parted.
func (h Heading) Words() string {
	words := make([]string, len(h))
	for i, t := range h {
		words[i] = t.Words
	}
	return strings.Join(words, " ")
}

// HasUnknown reports whether the vocabulary lacks any term.
func (h Heading) HasUnknown() bool {
	return slices.ContainsFunc(h, func(t Term) bool { return len(t.Meanings) == 0 })
}

// IsKnown reports whether the vocabulary has most of the terms.
func (h Heading) IsKnown() bool {
	known := 0
	for _, t := range h {
		if len(t.Meanings) > 0 {
			known++
		}
	}
	return 2*known > len(h)
}
