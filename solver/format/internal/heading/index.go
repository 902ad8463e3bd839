package heading

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/vocabulary"
)

// entry is a term of the vocabulary.
type entry struct {
	words   []string
	meaning string
	unit    table.Unit
	// isStem lets the last word take any ending; isFinal holds the term to the end of a header.
	isStem, isFinal bool
}

// index finds entries by their first word, or its stem.
type index struct {
	entries map[string][]entry
	// words has each word of each entry, and stems each word that takes any ending.
	words, stems map[string]bool
	// sorted is words, in order.
	sorted []string
	// asides are the units that count only alone in brackets, as in "Gewicht (to)".
	asides map[string]table.Unit
}

var theIndex = sync.OnceValue(func() *index {
	x := &index{entries: map[string][]entry{}, words: map[string]bool{}, stems: map[string]bool{}}
	x.asides = map[string]table.Unit{}
	headers := vocabulary.Group("header")
	for _, meaning := range slices.Sorted(maps.Keys(headers)) {
		for _, term := range headers[meaning] {
			x.add(term, entry{meaning: meaning})
		}
	}
	for _, unit := range table.Units {
		for _, term := range vocabulary.Group("unit")[unit.Symbol] {
			if word, isAside := strings.CutPrefix(term, "("); isAside {
				x.asides[strings.TrimSuffix(word, ")")] = unit
				continue
			}
			x.add(term, entry{meaning: "@" + string(unit.Quantity), unit: unit})
		}
	}
	x.sorted = slices.Sorted(maps.Keys(x.words))
	return x
})

func (x *index) add(term string, e entry) {
	e.words = table.Words(term)
	e.isStem = strings.HasSuffix(term, "*")
	// A single letter is a unit only at the end: "t start" holds no tonnes.
	e.isFinal = strings.HasSuffix(term, "$") || e.unit.Symbol != "" && utf8.RuneCountInString(term) == 1
	x.entries[e.words[0]] = append(x.entries[e.words[0]], e)
	for _, word := range e.words {
		x.words[word] = true
	}
	if e.isStem {
		x.stems[e.words[len(e.words)-1]] = true
	}
}

// terms takes the longest entries that begin at each word.
func (x *index) terms(written []string, isAside bool) []Term {
	var words []string
	for _, word := range written {
		words = append(words, x.parts(word)...)
	}
	var terms []Term
	for len(words) > 0 {
		term, length := x.firstTerm(words)
		if base, ok := x.inflected(words[0]); ok && len(term.Meanings) == 0 { // it is known only within a phrase
			term, _ = x.firstTerm([]string{base})
		}
		if unit, isUnit := x.asides[term.Words]; isUnit && isAside && len(written) == 1 {
			term = Term{Words: term.Words, Meanings: []string{"@" + string(unit.Quantity)}, Unit: unit}
		}
		term.IsAside = isAside
		terms = append(terms, term)
		words = words[length:]
	}
	return terms
}

func (x *index) firstTerm(words []string) (term Term, length int) {
	length = 1
	for end := len(words[0]); end > 0; end-- {
		for _, e := range x.entries[words[0][:end]] {
			if len(e.words) < length || !e.begins(words) {
				continue
			}
			if len(e.words) > length {
				term, length = Term{}, len(e.words)
			}
			term.Meanings = append(term.Meanings, e.meaning)
			if e.unit.Symbol != "" {
				term.Unit = e.unit
			}
		}
	}
	term.Words = strings.Join(words[:length], " ")
	if isNumber(term.Words) {
		term.Meanings = append(term.Meanings, Ordinal)
	}
	if unit, _ := table.UnitNamed(words[length-1]); length > 1 && term.Unit.Symbol == "" && unit == table.Hour {
		term.Unit = unit // as in "working hours"
	}
	return term, length
}

func (e entry) begins(words []string) bool {
	last := len(e.words) - 1
	if last >= len(words) || !slices.Equal(e.words[:last], words[:last]) {
		return false
	}
	if e.isFinal && slices.ContainsFunc(words[last+1:], func(word string) bool { return !isNumber(word) }) {
		return false
	}
	return words[last] == e.words[last] || e.isStem && strings.HasPrefix(words[last], e.words[last])
}

func isNumber(word string) bool { return strings.Trim(word, "0123456789") == "" }
