package text

import (
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

func TestACodePageIsReadOrWarnedOf(t *testing.T) {
	for _, c := range []struct {
		page             encoding.Encoding
		text             string
		isRead, isWarned bool
	}{
		{simplifiedchinese.GBK, "北京市朝阳区,张三商店", true, true},
		{korean.EUCKR, "서울특별시 강남구,김가네", true, true},
		{japanese.ShiftJIS, "東京都渋谷区,さくら商店,パン", true, true},
		{traditionalchinese.Big5, "台北市中山區,大同商行", true, true},
		{charmap.CodePage866, "Магазин у дома,Тверская", false, true},
		{charmap.CodePage850, "Bäckerei Müller,Köln", false, true},
		{charmap.Windows1250, "Piekarnia Mały Rynek,Wrocław", false, true},
		{charmap.Windows1251, "ООО «Ёлка» №5,ТЦ Мега,Київ", true, false},
		{charmap.Windows1252, "Nº 5 «Été»,Cœur d’or,3 m³,20 °C,São João,Größe", true, false},
	} {
		source := "name,address\n" + c.text + "\n"
		data, err := c.page.NewEncoder().Bytes([]byte(source))
		if err != nil {
			t.Fatal(err)
		}
		decoded, name, err := Decode(data, "")
		if err != nil || (decoded == source) != c.isRead || (EncodingRemarks(data, name) != nil) != c.isWarned {
			t.Errorf("%s: %q as %s, %v, %v", c.text, decoded, name, EncodingRemarks(data, name), err)
		}
	}
}
