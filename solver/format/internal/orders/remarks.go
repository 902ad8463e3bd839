package orders

import (
	"cmp"
	"fmt"
	"strings"

	"beamroute/solver/format/internal/text"
)

// remarks gathers the rows to which a warning applies, to give it once.
type remarks struct {
	texts []string
	rows  map[string][]int
}

func (m *remarks) add(remark string) { m.note(remark, 0) }

func (m *remarks) note(remark string, row int) {
	if m.rows == nil {
		m.rows = map[string][]int{}
	}
	if m.rows[remark] == nil {
		m.texts = append(m.texts, remark)
	}
	m.rows[remark] = append(m.rows[remark], row)
}

func (m *remarks) noteDoubts(g *grid) {
	for _, c := range g.doubted {
		m.add(fmt.Sprintf("In column %s, a mark before three digits is read as a thousands separator, as the decimal mark is %q.", text.Quote(c.header), string(cmp.Or(c.mark, g.mark))))
	}
}

func (m *remarks) warnings() []string {
	const listed = 5
	var all []string
	for _, remark := range m.texts {
		rows := m.rows[remark]
		numbers := strings.ReplaceAll(strings.Trim(fmt.Sprint(rows[:min(len(rows), listed)]), "[]"), " ", ", ")
		switch {
		case rows[0] == 0:
		case len(rows) == 1:
			remark = fmt.Sprintf("Row %s: %s", numbers, remark)
		case len(rows) <= listed:
			remark = fmt.Sprintf("Rows %s: %s", numbers, remark)
		default:
			remark = fmt.Sprintf("Rows %s and %d more: %s", numbers, len(rows)-listed, remark)
		}
		all = append(all, remark)
	}
	return all
}
