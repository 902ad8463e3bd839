package draft

import (
	"cmp"

	"beamroute/solver/format/internal/orders"
	"beamroute/solver/format/internal/plantable"
	"beamroute/solver/format/internal/table"
	"beamroute/solver/format/internal/text"
)

// Source is a book whose sheets are sorted, and whose orders have their columns judged.
type Source struct {
	Book   *table.Book
	Sheets orders.Sheets
	List   *orders.List
}

// NewSource refuses an exported route plan.
func NewSource(book *table.Book, o Overrides) (*Source, error) {
	if plantable.IsPlan(book.Sheets[0]) {
		return nil, ErrIsPlan
	}
	book = orders.SplitTables(book)
	fleetName := o.FleetChoices.Sheet
	if o.FleetFile != "" {
		fleetName = ""
	}
	sheets, err := orders.SortSheets(book, o.Choices, fleetName)
	if err != nil {
		return nil, err
	}
	list, err := orders.NewListLike(sheets.Orders, o.Choices, o.Habits)
	return &Source{Book: book, Sheets: sheets, List: list}, err
}

// FleetSource is a table of vehicles, with the book that it is in.
type FleetSource struct {
	Book  *table.Book
	Table *orders.FleetTable
	// place puts the file's or the sheet's name in front of an error.
	place func(error) error
}

// OpenFleet opens Overrides.FleetFile or else, unless the fleet is given outright, the
// source's own sheet of vehicles. It returns nil if there is neither. The source may be nil.
func OpenFleet(source *Source, o Overrides) (*FleetSource, error) {
	var sheet *table.Sheet
	var err error
	fleet := &FleetSource{}
	switch {
	case o.FleetFile != "":
		fleet.place = func(err error) error { return text.InFile(o.FleetFile, err) }
		fleet.Book, err = table.Read(o.FleetFile, cmp.Or(o.FleetCodePage, o.CodePage))
		if err == nil {
			fleet.Book = orders.SplitTables(fleet.Book)
			sheet, err = orders.FleetSheetOf(fleet.Book, o.FleetChoices.Sheet)
		}
	case o.Fleet == nil && source != nil && source.Sheets.Fleet != nil:
		sheet = source.Sheets.Fleet
		fleet.place = func(err error) error { return text.InSheet(sheet.Name, err) }
		fleet.Book = source.Book
	default:
		return nil, nil
	}
	if err == nil {
		fleet.Table, err = orders.NewFleetTable(sheet, o.FleetChoices)
	}
	if err != nil {
		return nil, fleet.place(err)
	}
	if source != nil && o.Capacity == nil {
		source.List.ShareLoads(fleet.Table)
	}
	if source != nil {
		source.List.DoubtSharedWords(fleet.Table)
	}
	return fleet, nil
}
