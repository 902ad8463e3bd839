package text

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"beamroute/solver/message"
)

// sampleBytes is how much of a file tells its code page.
const sampleBytes = 1 << 16

// easternPage is a code page with two bytes a letter.
type easternPage struct {
	name     string
	encoding encoding.Encoding
	// isCommon holds for the letters of everyday text.
	isCommon func(lead, trail byte) bool
}

// easternPages are tried in turn, as Korean text is valid GBK too.
var easternPages = []easternPage{
	{"Shift-JIS", japanese.ShiftJIS, func(lead, trail byte) bool { return lead <= 0x9f && trail >= 0x40 }},
	{"CP949", korean.EUCKR, func(lead, trail byte) bool { return lead >= 0xa1 && lead <= 0xc8 && trail >= 0xa1 }},
	{"GBK", simplifiedchinese.GBK, func(lead, trail byte) bool { return lead >= 0xa1 && trail >= 0xa1 }},
	{"Big5", traditionalchinese.Big5, func(lead, trail byte) bool { return lead > 0xa0 && lead < 0xc7 && trail >= 0x40 }},
}

// easternPageOf returns nil unless the text is odd in the Windows code pages, and runs of common letters in another.
func easternPageOf(data []byte) *easternPage {
	data = data[:min(len(data), sampleBytes)]
	if !looksOdd(data) {
		return nil
	}
	for i, page := range easternPages {
		letters, common, joined, end := 0, 0, 0, -1
		for at := 0; at+1 < len(data); at++ {
			if data[at] < 0x80 {
				continue
			}
			letters++
			if page.isCommon(data[at], data[at+1]) {
				common++
			}
			if at == end {
				joined++
			}
			at++
			end = at + 1
		}
		if 20*common >= 19*letters && 3*joined >= letters {
			return &easternPages[i]
		}
	}
	return nil
}

// looksOdd finds what neither Western nor Russian text has much of: signs and control codes within
// words, and capitals after small letters.
func looksOdd(data []byte) bool {
	const (
		// usual may stand anywhere: quotation marks, dashes, spaces, œ, š, ž and the Cyrillic letters below 0xc0.
		usual  = "\x80\x84\x85\x8a\x8c\x8e\x91\x92\x93\x94\x95\x96\x97\x99\x9a\x9c\x9e\xa0\xa8\xab\xad\xb8\xbb"
		quotes = "\x84\x93\x94"
		// ukrainian may stand among Cyrillic letters, and ordinal among plain ones.
		ukrainian, ordinal = "\xb2\xb3\xba\xbf", "\xaa\xb0\xb4\xb7\xba"
	)
	among := func(set string, b byte) bool { return strings.IndexByte(set, b) >= 0 }
	high, odd := 0, 0
	for i := 1; i+1 < len(data); i++ {
		before, b, after := data[i-1], data[i], data[i+1]
		if b < 0x80 {
			continue
		}
		high++
		isSign := b < 0xc0 && !among(usual, b)
		isInRun := (before >= 0xa1 || after >= 0xa1) && !among(ukrainian, b)
		isInWord := isPlainLetter(before) && isPlainLetter(after) && !among(ordinal, b)
		isCapitalWithin := before >= 0xe0 && b >= 0xc0 && b < 0xe0
		if isSign && (b < 0xa0 || isInRun || isInWord) || isInWord && among(quotes, b) || isCapitalWithin {
			odd++
		}
	}
	return odd >= 2 && 8*odd >= high
}

func isPlainLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

// EncodingRemarks warn if the encoding that Decode found for some data is a guess, or plainly wrong.
func EncodingRemarks(data []byte, name string) []message.Message {
	figure := message.Text("Encoding", name)
	switch {
	case slices.ContainsFunc(easternPages, func(page easternPage) bool { return page.name == name }):
		return []message.Message{message.New("text.encoding_guessed", figure)}
	case (name == Windows1251 || name == Windows1252) && looksOdd(data[:min(len(data), sampleBytes)]):
		return []message.Message{message.New("text.encoding_unknown", figure)}
	}
	return nil
}
