// Package text turns files, however they were saved, into UTF-8 with \n line
// ends, and names places in them. Every reader takes its input through it.
package text

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"beamroute/solver/message"
)

// The encodings that Decode tells apart.
const (
	UTF8        = "UTF-8"
	UTF16       = "UTF-16"
	Windows1251 = "Windows-1251"
	Windows1252 = "Windows-1252"
)

// Decode returns the text and the name of its encoding. A file that is not
// Unicode is read in codePage or, if that is empty, in the likelier one.
func Decode(data []byte, codePage string) (decoded, name string, err error) {
	source, name := detect(data, codePage)
	if source != nil {
		data, err = source.NewDecoder().Bytes(data)
		if err != nil {
			return "", "", message.Error("text.undecodable", message.Text("Encoding", name), message.Cause(err))
		}
	}
	// Some editors end a file with Ctrl-Z or pad it with zeros.
	decoded = strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x00\x1a")
	if strings.IndexByte(decoded, 0) >= 0 {
		return "", "", message.Error("text.binary")
	}
	if strings.IndexByte(decoded, '\r') >= 0 {
		decoded = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(decoded)
	}
	return decoded, name, nil
}

func detect(data []byte, codePage string) (encoding.Encoding, string) {
	even, odd := zerosByParity(data[:min(len(data), 4096)])
	many := min(len(data), 4096) / 16
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe, 0, 0}), bytes.HasPrefix(data, []byte{0, 0, 0xfe, 0xff}):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM), "UTF-32"
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), odd > many && odd > 8*even:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), UTF16
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), even > many && even > 8*odd:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), UTF16
	case utf8.Valid(data):
		return nil, UTF8
	case bytes.HasPrefix(data, []byte("\ufeff")), codePage == "" && isMostlyUTF8(data):
		return unicode.UTF8, UTF8
	}
	if page := easternPageOf(data); codePage == "" && page != nil {
		return page.encoding, page.name
	}
	if codePage == Windows1251 || codePage == "" && looksCyrillic(data) {
		return charmap.Windows1251, Windows1251
	}
	return charmap.Windows1252, Windows1252
}

// isMostlyUTF8 keeps one stray byte from garbling every accent. Text in a code page
// hardly ever spells a valid sequence.
func isMostlyUTF8(data []byte) bool {
	valid, stray := 0, 0
	for len(data) > 0 {
		letter, size := utf8.DecodeRune(data)
		if size > 1 {
			valid++
		} else if letter == utf8.RuneError {
			stray++
		}
		data = data[size:]
	}
	return valid > stray
}

func zerosByParity(data []byte) (even, odd int) {
	for i, b := range data {
		if b == 0 && i%2 == 0 {
			even++
		} else if b == 0 {
			odd++
		}
	}
	return even, odd
}

// looksCyrillic rests on Russian words being runs of high bytes, while accented
// letters stand among plain ones.
func looksCyrillic(data []byte) bool {
	runs, mixed := 0, 0
	for i := 1; i < len(data); i++ {
		switch a, b := data[i-1], data[i]; {
		case a >= 0xc0 && b >= 0xc0:
			runs++
		case a >= 0xc0 && isPlainLetter(b), b >= 0xc0 && isPlainLetter(a):
			mixed++
		}
	}
	return runs > mixed
}
