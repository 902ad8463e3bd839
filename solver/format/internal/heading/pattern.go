package heading

import (
	"slices"
	"strings"
)

// Tolerance says what a pattern puts up with beside the meanings that it names.
type Tolerance int

// The tolerances. An aside always has the last.
const (
	Nothing Tolerance = iota
	UnknownWords
	AllButBarred
)

// Pattern describes headers by their meanings, which are separated by spaces.
type Pattern struct {
	// Needs must all be present. "start|opening" is either of two.
	Needs string
	// Allows may be present, and Unless must not.
	Allows, Unless string
	// Barred are not tolerated, unless the same term also has a meaning that is needed or allowed.
	Barred    string
	Tolerates Tolerance
}

// Match reports whether a header fits, and how many of its terms are merely tolerated.
func (p Pattern) Match(h Heading) (tolerated int, ok bool) {
	for need := range strings.FieldsSeq(p.Needs) {
		if !h.Has(strings.Split(need, "|")...) {
			return 0, false
		}
	}
	if h.Has(strings.Fields(p.Unless)...) {
		return 0, false
	}
	welcome := p.welcome()
	for _, t := range h {
		switch {
		case t.Means(welcome...):
			continue
		case t.Means(strings.Fields(p.Barred)...):
			return 0, false
		case t.IsAside:
			continue
		case p.Tolerates == Nothing, p.Tolerates == UnknownWords && !t.isNeutral():
			return 0, false
		}
		tolerated++
	}
	return tolerated, true
}

func (p Pattern) welcome() []string {
	return strings.Fields(strings.ReplaceAll(p.Needs, "|", " ") + " " + p.Allows)
}

// Unexplained returns the terms that a match only puts up with. Units and examples need no explaining.
func (p Pattern) Unexplained(h Heading) Heading {
	if at := h.Index("example"); at >= 0 {
		h = h[:at]
	}
	welcome := p.welcome()
	return slices.DeleteFunc(slices.Clone(h), func(t Term) bool {
		return t.Means(welcome...) || t.IsAside && t.Unit.Symbol != ""
	})
}

// Meanings lists all that the pattern names.
func (p Pattern) Meanings() []string {
	all := strings.Join([]string{strings.ReplaceAll(p.Needs, "|", " "), p.Allows, p.Unless, p.Barred}, " ")
	return slices.Compact(slices.Sorted(strings.FieldsSeq(all)))
}
