package table

import (
	"beamroute/solver/format/internal/filekind"
	"beamroute/solver/format/internal/points"
	"beamroute/solver/format/internal/text"
	"beamroute/solver/message"
)

// Limits of a file.
const (
	MaxFileMB     = 64
	MaxUnpackedMB = 256
	maxSheets     = 10_000
)

// Book is the tables of one file. CSV has just one.
type Book struct {
	Sheets []*Sheet
	// Encoding is empty for anything but CSV.
	Encoding string
	// Remarks are warnings about the whole file, such as that a sheet is hidden.
	// A reader passes them on, with the Remarks of each sheet that it uses.
	Remarks []message.Message
}

// Read is Parse for a file.
func Read(path, codePage string) (*Book, error) {
	data, err := text.ReadFile(path, MaxFileMB)
	if err != nil {
		return nil, err
	}
	return Parse(data, codePage)
}

// Parse reads any kind of file that holds tables, told apart by content. For codePage, see text.Decode.
func Parse(data []byte, codePage string) (*Book, error) {
	kind := filekind.Of(data)
	if err := kind.Refusal(); err != nil {
		return nil, err
	}
	if len(data) > MaxFileMB<<20 {
		return nil, message.Error("table.too_large", message.Int("Limit", MaxFileMB))
	}
	switch kind {
	case filekind.XLSX, filekind.ODS, filekind.KMZ:
		return parsePacked(kind, data)
	case filekind.Text:
		return parseText(data, codePage)
	}
	source, err := text.DecodeDeclared(data, codePage)
	if err != nil {
		return nil, err
	}
	switch kind {
	case filekind.FlatODS:
		return parseFlatODS(source)
	case filekind.XML2003:
		return parseXML2003(source)
	case filekind.HTML:
		return parseHTML(source)
	case filekind.KML:
		return bookOfPoints(points.ParseKML(pointLimits, source))
	case filekind.GPX:
		return bookOfPoints(points.ParseGPX(pointLimits, source))
	}
	return bookOfPoints(points.ParseGeoJSON(pointLimits, source))
}

func parsePacked(kind filekind.Kind, data []byte) (*Book, error) {
	packed, err := openArchive(data)
	switch {
	case err != nil:
		return nil, err
	case kind == filekind.ODS:
		return parseODS(packed)
	case kind == filekind.KMZ:
		return parseKMZ(packed)
	}
	return parseXLSX(packed)
}

func parseText(data []byte, codePage string) (*Book, error) {
	source, encoding, err := text.Decode(data, codePage)
	if err != nil {
		return nil, err
	}
	sheet, err := ParseDelimited(source)
	if err == nil && len(sheet.Rows) == 0 {
		err = errEmpty
	}
	return &Book{Sheets: []*Sheet{sheet}, Encoding: encoding, Remarks: text.EncodingRemarks(data, encoding)}, err
}

var (
	errEmpty         = message.Error("table.empty")
	errTooManySheets = message.Error("table.too_many_sheets", message.Int("Limit", maxSheets))
)
