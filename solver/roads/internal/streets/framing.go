package streets

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"google.golang.org/protobuf/encoding/protowire"
)

var errNotPBF = errors.New("this is not an OpenStreetMap extract in the .osm.pbf format")

// The format's own limits on a block.
const (
	mostHeaderBytes = 64 << 10
	mostBlockBytes  = 32 << 20
)

// checkFraming walks the file's blocks. The decoder takes some cuts for the end
// of the file, and panics, on a goroutine of its own, at plain (not dense) nodes.
func checkFraming(file io.ReaderAt, size int64) error {
	read := func(offset, length int64) ([]byte, error) {
		if offset+length > size {
			return nil, fmt.Errorf("the file is cut short, in the block at byte %d: download it again", offset)
		}
		data := make([]byte, length)
		_, err := file.ReadAt(data, offset)
		return data, err
	}
	for offset, block := int64(0), 0; offset < size; block++ {
		prefix, err := read(offset, 4)
		if err != nil {
			return err
		}
		headerSize := int64(binary.BigEndian.Uint32(prefix))
		if headerSize > mostHeaderBytes && block == 0 {
			return errNotPBF
		}
		header, err := read(offset+4, min(headerSize, mostHeaderBytes))
		if err != nil {
			return err
		}
		kind := string(field(header, 1))
		dataSize, _ := protowire.ConsumeVarint(field(header, 3))
		if block == 0 && kind != "OSMHeader" {
			return errNotPBF
		} else if kind == "" || dataSize > mostBlockBytes {
			return fmt.Errorf("the file is damaged at byte %d", offset)
		}
		data, err := read(offset+4+headerSize, int64(dataSize))
		if err != nil {
			return err
		}
		if block == 1 && hasPlainNodes(data) {
			return errors.New(`its nodes are not stored densely: rewrite it with "osmium cat"`)
		}
		offset += 4 + headerSize + int64(dataSize)
	}
	return nil
}

// field returns the first value of a field in a protocol buffer, or nil.
func field(message []byte, wanted protowire.Number) []byte {
	for len(message) > 0 {
		number, kind, tagSize := protowire.ConsumeTag(message)
		if tagSize < 0 {
			return nil
		}
		size := protowire.ConsumeFieldValue(number, kind, message[tagSize:])
		if size < 0 {
			return nil
		}
		if value := message[tagSize : tagSize+size]; number == wanted && kind == protowire.BytesType {
			value, _ = protowire.ConsumeBytes(value)
			return value
		} else if number == wanted {
			return value
		}
		message = message[tagSize+size:]
	}
	return nil
}

func hasPlainNodes(blob []byte) bool {
	const raw, zlibData, primitiveGroup, plainNodes = 1, 3, 2, 1
	block := field(blob, raw)
	if packed, err := zlib.NewReader(bytes.NewReader(field(blob, zlibData))); err == nil {
		block, _ = io.ReadAll(io.LimitReader(packed, mostBlockBytes)) // the decoder reports any damage
	}
	return field(field(block, primitiveGroup), plainNodes) != nil
}
