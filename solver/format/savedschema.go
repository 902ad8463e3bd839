package format

import (
	"encoding/binary"
	"errors"
	"math"

	"beamroute/solver"
	"beamroute/solver/bsf"
	"beamroute/solver/vrp"
)

// The types here are the file format, described in docs/formats.md. They stand
// apart from the model's so that it can change while they do not.

type savedFile struct {
	Format         string         `json:"format"`
	Version        int            `json:"version"`
	Name           string         `json:"name"`
	Space          vrp.Space      `json:"space,omitempty"`
	Metric         vrp.Metric     `json:"metric,omitempty"`
	Rounding       vrp.Rounding   `json:"rounding,omitempty"`
	RoundingSource string         `json:"rounding_source,omitempty"`
	Speed          float64        `json:"speed,omitempty"`
	Clock          bool           `json:"clock,omitempty"`
	ServiceCounts  bool           `json:"service_counts_as_length,omitempty"`
	Dimensions     []savedKind    `json:"dimensions,omitempty"`
	ExtraColumns   []string       `json:"extra_columns,omitempty"`
	AddressColumns []int          `json:"address_columns,omitempty"`
	BSF            *savedBSF      `json:"bsf,omitempty"`
	Settings       *savedSettings `json:"settings,omitempty"`
	Fleet          []savedVehicle `json:"fleet"`
	Nodes          []savedNode    `json:"nodes"`
	Routes         []savedRoute   `json:"routes,omitempty"`
	Roads          *savedRoads    `json:"roads,omitempty"`
	Distances      []byte         `json:"distances,omitempty"`
	Times          []byte         `json:"times,omitempty"`
}

type savedKind struct {
	Name string `json:"name"`
	Unit string `json:"unit,omitempty"`
}

type savedBSF struct {
	Cost     float64      `json:"cost"`
	Rounding vrp.Rounding `json:"rounding"`
	Source   string       `json:"source"`
}

type savedWindow struct {
	Open  float64 `json:"open"`
	Close float64 `json:"close"`
}

type savedNode struct {
	ID       string        `json:"id"`
	Name     string        `json:"name,omitempty"`
	Depot    bool          `json:"depot,omitempty"`
	X        float64       `json:"x"`
	Y        float64       `json:"y"`
	Unplaced string        `json:"unplaced,omitempty"`
	Demand   []vrp.Load    `json:"demand,omitempty"`
	Service  float64       `json:"service,omitempty"`
	Windows  []savedWindow `json:"windows,omitempty"`
	Priority int           `json:"priority,omitempty"`
	Extra    []string      `json:"extra,omitempty"`
}

type savedVehicle struct {
	Name         string       `json:"name,omitempty"`
	Count        int          `json:"count,omitempty"`
	Depot        int          `json:"depot"`
	Capacity     []vrp.Load   `json:"capacity,omitempty"`
	FixedCost    float64      `json:"fixed_cost,omitempty"`
	DistanceCost float64      `json:"distance_cost,omitempty"`
	Shift        *savedWindow `json:"shift,omitempty"`
	MaxLength    float64      `json:"max_length,omitempty"`
	MaxDuration  float64      `json:"max_duration,omitempty"`
	OneWay       bool         `json:"one_way,omitempty"`
}

type savedRoute struct {
	VehicleType int   `json:"vehicle_type"`
	Stops       []int `json:"stops"`
	Vehicle     int   `json:"vehicle,omitempty"`
	Locked      bool  `json:"locked,omitempty"`
	Pinned      []int `json:"pinned,omitempty"`
}

type savedSettings struct {
	Method  solver.Method `json:"method"`
	Seconds float64       `json:"seconds"`
	Seed    uint64        `json:"seed,omitempty"`
	Balance bool          `json:"balance,omitempty"`
	GBACO   savedGBACO    `json:"gbaco"`
}

type savedGBACO struct {
	Alpha       float64 `json:"alpha"`
	Beta        float64 `json:"beta"`
	Rho         float64 `json:"rho"`
	Greed       float64 `json:"p0"`
	BeamWidth   int     `json:"beam_width"`
	Extensions  int     `json:"extensions"`
	Samples     int     `json:"samples"`
	LocalSearch float64 `json:"local_search"`
}

// mapped keeps nil as nil.
func mapped[From, To any](items []From, convert func(From) To) []To {
	var converted []To
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}

func newSavedFile(doc *Document) *savedFile {
	p := doc.Problem
	file := &savedFile{
		Format: "beamroute", Version: savedVersion, Name: p.Name, Space: p.Space, Metric: p.Metric, Rounding: p.Rounding, RoundingSource: doc.RoundingSource,
		Speed: p.Speed, Clock: p.Clock, ServiceCounts: p.ServiceCountsAsLength, ExtraColumns: p.ExtraColumns, AddressColumns: doc.AddressColumns, BSF: (*savedBSF)(doc.BSF),
		Dimensions: mapped(p.Dimensions, func(d vrp.Dimension) savedKind { return savedKind(d) }),
		Routes:     mapped(doc.Plan.Routes, func(r vrp.Route) savedRoute { return savedRoute(r) }),
		Distances:  packMatrix(p.Distances), Times: packMatrix(p.Times),
		Nodes: mapped(p.Nodes, func(n vrp.Node) savedNode {
			return savedNode{n.ID, n.Name, n.Depot, n.X, n.Y, n.Unplaced, n.Demand, n.Service, mapped(n.Windows, func(w vrp.Window) savedWindow { return savedWindow(w) }), n.Priority, n.Extra}
		}),
		Fleet: mapped(p.Fleet, func(v vrp.VehicleType) savedVehicle {
			return savedVehicle{v.Name, v.Count, v.Depot, v.Capacity, v.FixedCost, v.DistanceCost, (*savedWindow)(v.Shift), v.MaxLength, v.MaxDuration, v.OneWay}
		}),
	}
	if s := doc.Settings; s != nil {
		file.Settings = &savedSettings{s.Method, s.Seconds, s.Seed, s.Balance, savedGBACO(s.GBACO)}
	}
	return file
}

func (f *savedFile) document() (*Document, error) {
	p := &vrp.Problem{
		Name: f.Name, Space: f.Space, Metric: f.Metric, Rounding: f.Rounding, Speed: f.Speed, Clock: f.Clock, ServiceCountsAsLength: f.ServiceCounts, ExtraColumns: f.ExtraColumns,
		Dimensions: mapped(f.Dimensions, func(d savedKind) vrp.Dimension { return vrp.Dimension(d) }),
		Distances:  unpackMatrix(f.Distances), Times: unpackMatrix(f.Times),
		Nodes: mapped(f.Nodes, func(n savedNode) vrp.Node {
			return vrp.Node{
				ID: n.ID, Name: n.Name, Depot: n.Depot, Point: vrp.Point{X: n.X, Y: n.Y}, Unplaced: n.Unplaced, Demand: n.Demand, Service: n.Service,
				Windows: mapped(n.Windows, func(w savedWindow) vrp.Window { return vrp.Window(w) }), Priority: n.Priority, Extra: n.Extra,
			}
		}),
		Fleet: mapped(f.Fleet, func(v savedVehicle) vrp.VehicleType {
			return vrp.VehicleType{
				Name: v.Name, Count: v.Count, Depot: v.Depot, Capacity: v.Capacity, FixedCost: v.FixedCost, DistanceCost: v.DistanceCost,
				Shift: (*vrp.Window)(v.Shift), MaxLength: v.MaxLength, MaxDuration: v.MaxDuration, OneWay: v.OneWay,
			}
		}),
	}
	doc := &Document{Problem: p, BSF: (*bsf.Value)(f.BSF), RoundingSource: f.RoundingSource, AddressColumns: f.AddressColumns}
	doc.Plan.Routes = mapped(f.Routes, func(r savedRoute) vrp.Route { return vrp.Route(r) })
	if f.BSF != nil && f.BSF.Cost <= 0 {
		return nil, errors.New("its BSF is not above zero")
	}
	if s := f.Settings; s != nil {
		doc.Settings = &Settings{Method: s.Method, Seconds: s.Seconds, Seed: s.Seed, Balance: s.Balance, GBACO: solver.GBACOParams(s.GBACO)}
		if !(s.Seconds >= 0 && s.Seconds <= vrp.MaxFigure) {
			return nil, errors.New("its time limit is out of range")
		}
		return doc, solver.Options{Method: s.Method, GBACO: &doc.Settings.GBACO}.Validate()
	}
	return doc, nil
}

func packMatrix(m *vrp.Matrix) []byte {
	if m == nil {
		return nil
	}
	packed := make([]byte, 0, 8*len(m.Cells))
	for _, cell := range m.Cells {
		packed = binary.LittleEndian.AppendUint64(packed, math.Float64bits(cell))
	}
	return packed
}

// unpackMatrix leaves it to Validate to find a table of the wrong size.
func unpackMatrix(packed []byte) *vrp.Matrix {
	if len(packed) == 0 {
		return nil
	}
	m := &vrp.Matrix{Size: int(math.Sqrt(float64(len(packed) / 8))), Cells: make([]float64, len(packed)/8)}
	for i := range m.Cells {
		m.Cells[i] = math.Float64frombits(binary.LittleEndian.Uint64(packed[8*i:]))
	}
	return m
}
