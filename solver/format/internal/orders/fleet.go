package orders

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"beamroute/solver/format/internal/table"
	"beamroute/solver/vrp"
)

// The roles that only a fleet has. Its shifts use Window, Opens and Closes.
const (
	vehicleCount Role = "count"
	capacity     Role = "capacity"
	fixedCost    Role = "fixed cost"
	distanceCost Role = "distance cost"
	maxLength    Role = "max length"
	maxDuration  Role = "max duration"
	homeDepot    Role = "home"
	returns      Role = "returns"
	oneWay       Role = "one way"
)

const (
	costWords  = "cost costs kosten coût costo coste custo стоимость цена тариф "
	shiftWords = "shift schicht turno poste смена смены "
)

var fleetRules = []rule{
	{role: fixedCost, strong: words("fixed fix fixkosten fixe fijo fixo фиксированная постоянные подача")},
	{role: distanceCost, strong: words(costWords), needs: words("km км distance variable unit mile distancia")},
	{role: capacity, strong: words(weightWords + volumeWords + palletWords + "capacity payload kapazität nutzlast capacité capacidad capacidade вместимость грузоподъёмность"), weak: words("load")},
	{role: maxLength, strong: words("range length distance reichweite strecke autonomie autonomía distancia alcance пробег дальность"), weak: words("max km км")},
	{role: maxDuration, strong: words("duration dauer durée duración duração длительность"), weak: words("max hours")},
	{role: oneWay, strong: words("oneway"), weak: words("one way open route"), needs: words("oneway way route")},
	{role: Opens, weak: words(openWords + shiftWords), needs: words(openWords)},
	{role: Closes, weak: words(closeWords + shiftWords), needs: words(closeWords)},
	{role: Window, strong: words(shiftWords + windowWords + "arbeitszeit")},
	{role: returns, strong: words("return returns rückkehr retour regreso retorno возврат")},
	{role: homeDepot, strong: depotWords},
	{role: vehicleCount, weak: words("count number quantity qty available vehicles anzahl quantité cantidad quantidade количество кол во")},
	{role: ID, strong: words("id no nr код номер")},
	{role: Name, strong: words("name vehicle type nom nombre nome fahrzeug véhicule vehículo veículo название машина тип plate")},
}

// ReadFleet reads a table of vehicles, one type a row, for a problem that has
// its depots.
func ReadFleet(sheet *table.Sheet, p *vrp.Problem, mark table.Mark) (fleet []vrp.VehicleType, warnings []string, err error) {
	g := newGrid(sheet, fleetRules, nil)
	g.settleMarks(mark, capacity, fixedCost, distanceCost, maxLength, maxDuration)
	var notes remarks
	capacities, err := matchCapacities(g, p, &notes)
	if err := errors.Join(err, g.checkWidths()); err != nil {
		return nil, nil, err
	}
	shifts := newWindowColumns(g)
	shifts.abstract = !p.Clock && !showClock(g, shifts.all())
	for _, row := range g.rows {
		if slices.ContainsFunc(row.Cells, totalWords.Says) {
			notes.note(totalsLeftOut, row.Number)
			continue
		}
		cell := &cells{grid: g, row: row}
		v := readVehicle(cell, p, capacities, shifts.read(cell, &notes))
		switch count := g.first(vehicleCount); {
		case cell.err != nil:
			return nil, nil, cell.err
		case count != nil && cell.text(count) == "0":
			notes.note("there are no vehicles of this type, so it is left out.", row.Number)
		case v.Name != "" && slices.ContainsFunc(fleet, func(other vrp.VehicleType) bool { return other.Name == v.Name }):
			v.Name = fmt.Sprintf("%s (row %d)", v.Name, row.Number)
			fallthrough
		default:
			fleet = append(fleet, v)
		}
	}
	if len(fleet) == 0 {
		return nil, nil, errors.New("the table lists no vehicles")
	}
	if unused := g.all(Other); len(unused) > 0 {
		notes.add("These columns of the fleet are not used: " + headersOf(unused) + ".")
	}
	notes.noteDoubts(g)
	return fleet, notes.warnings(), nil
}

var unlimited = words("any unlimited")

func readVehicle(cell *cells, p *vrp.Problem, capacities []*column, shifts []vrp.Window) vrp.VehicleType {
	v := vrp.VehicleType{
		Name: cell.text(cell.first(Name)), Count: 1, Depot: readDepot(cell, p), OneWay: cell.flag(cell.first(oneWay)),
		FixedCost: cell.amount(cell.first(fixedCost)), DistanceCost: cell.amount(cell.first(distanceCost)),
	}
	if id := cell.text(cell.first(ID)); v.Name == "" && id != "" {
		v.Name = id
	}
	if c := cell.first(vehicleCount); unlimited.Says(cell.text(c)) {
		v.Count = 0
	} else if !cell.isBlank(c) {
		v.Count = cell.count(c, vrp.MaxNodes)
	}
	if c := cell.first(distanceCost); !cell.isBlank(c) && v.DistanceCost == 0 {
		cell.fail(c, errors.New("is not above 0: leave it empty to count distance as it is"))
	} else if c != nil && c.unit.Quantity == table.Length && p.Space == vrp.Globe {
		v.DistanceCost /= c.unit.Size
	}
	if c := cell.first(maxLength); !cell.isBlank(c) {
		if v.MaxLength = cell.amount(c); c.unit.Quantity == table.Length && p.Space == vrp.Globe {
			v.MaxLength *= c.unit.Size
		}
	}
	if c := cell.first(maxDuration); !cell.isBlank(c) {
		v.MaxDuration = cell.minutes(c, table.Minute)
		if _, unit := table.SplitUnit(cell.text(c)); p.Clock && v.MaxDuration <= 24 && unit == "" && c.unit == (table.Unit{}) && !strings.Contains(cell.text(c), ":") {
			cell.fail(c, errors.New(`could be hours or minutes: write it like 8:00, or put "(h)" or "(min)" in the header`))
		}
	}
	if c := cell.first(returns); !cell.isBlank(c) {
		v.OneWay = !cell.flag(c)
	}
	if len(shifts) > 1 {
		cell.fail(cmp.Or(cell.first(Window), cell.first(Opens), cell.first(Closes)), errors.New("makes several shifts: give each its own row"))
	} else if len(shifts) == 1 {
		v.Shift = &shifts[0]
	}
	v.Capacity = readCapacities(cell, p, capacities)
	return v
}

func readDepot(cell *cells, p *vrp.Problem) int {
	depots, c := p.Depots(), cell.first(homeDepot)
	at := slices.IndexFunc(depots, func(depot int) bool {
		return strings.EqualFold(p.Nodes[depot].ID, cell.text(c)) || strings.EqualFold(p.Nodes[depot].Name, cell.text(c))
	})
	switch {
	case cell.isBlank(c) && len(depots) > 1 && cell.err == nil:
		cell.err = fmt.Errorf(`row %d: there are %d depots, so a column "depot" must say where this vehicle starts`, cell.row.Number, len(depots))
	case !cell.isBlank(c) && at < 0:
		cell.fail(c, errors.New("is not the ID or name of a depot"))
	}
	return depots[max(0, at)]
}
