package orders

import (
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/message"
	"beamroute/solver/vrp"
)

// skillCells are words or ticks, and neither measures nor a program's settings.
var skillCells = mostly(func(cell string) bool { return isFlag(cell) || !isValue(cell) && !hasColon(cell) })

func readSkills(cell *cells, columns []*column) []string {
	var skills []string
	for _, c := range columns {
		for _, skill := range cell.skillsIn(c, cell.value(c)) {
			if !hasSkill(skills, skill) {
				skills = append(skills, skill)
			}
		}
	}
	return skills
}

func hasSkill(skills []string, skill string) bool {
	return slices.ContainsFunc(skills, func(other string) bool { return strings.EqualFold(other, skill) })
}

// skillsIn takes a tick under "Tail lift" for that skill. Under "Skills", a 1 is a skill's own name.
func (g *grid) skillsIn(c *column, text string) []string {
	if !c.heading.Has("skills") && isFlag(text) && g.holdsFlags(c) {
		if table.No.Says(text) {
			return nil
		}
		return []string{c.tickedSkill()}
	}
	var skills []string
	isSeparator := func(letter rune) bool { return strings.ContainsRune(";,|\n", letter) }
	for skill := range strings.FieldsFuncSeq(strings.Trim(text, "[]{}"), isSeparator) {
		skill = strings.Trim(strings.Join(strings.Fields(skill), " "), `"'`)
		if skill != "" {
			skills = append(skills, skill)
		}
	}
	return skills
}

// holdsFlags remembers its answer, as it is asked for each row.
func (g *grid) holdsFlags(c *column) bool {
	if c.holdsFlags == nil {
		c.holdsFlags = new(g.countIn(c, isFlag) == len(g.sample(c)))
	}
	return *c.holdsFlags
}

// tickedSkill gives "Needs tail lift" and "Has tail lift" one name.
func (c *column) tickedSkill() string {
	var words []string
	for _, t := range c.heading {
		if !t.Means("wanted", "flag", "filler", "vehicle") {
			words = append(words, t.Words)
		}
	}
	if words == nil {
		return c.header
	}
	return strings.Join(words, " ")
}

// DropUnmetSkills stops using a column such as "Requirements" if no vehicle has anything that it asks for:
// its cells are then notes for the driver.
func (l *List) DropUnmetSkills(p *vrp.Problem) {
	var offered []string
	for i := range p.Fleet {
		offered = append(offered, p.Fleet[i].Skills...)
	}
	dropped := map[string]bool{}
	for _, c := range l.where(func(c *column) bool { return c.role == Skills && c.trust == spare && !c.named }) {
		asked := l.skillsOf(c)
		if len(asked) == 0 || slices.ContainsFunc(asked, func(skill string) bool { return hasSkill(offered, skill) }) {
			continue
		}
		for _, skill := range asked {
			dropped[strings.ToLower(skill)] = true
		}
		c.demote()
		c.doubt = doubt{why: message.New("orders.unmet_skills", c.figure()), others: []Choice{{Role: Skills}}}
	}
	for _, c := range l.all(Skills) {
		for _, skill := range l.skillsOf(c) {
			delete(dropped, strings.ToLower(skill))
		}
	}
	for i := range p.Nodes {
		node := &p.Nodes[i]
		node.Skills = slices.DeleteFunc(node.Skills, func(skill string) bool { return dropped[strings.ToLower(skill)] })
	}
}

func (g *grid) skillsOf(c *column) []string {
	var skills []string
	for _, text := range g.values(c) {
		skills = append(skills, g.skillsIn(c, text)...)
	}
	return skills
}
