package gui

import (
	"regexp"
	"strings"
)

var flagHints = regexp.MustCompile(` \(--[a-z-]+\)| with --[a-z-]+`)

// withoutFlags drops what a message says about the command line.
func withoutFlags(err error) string { return flagHints.ReplaceAllString(err.Error(), "") }

var fileFirst = regexp.MustCompile(`^[^:]*\.\pL\w*[:, ]`)

// sentence capitalises a message, unless it begins with a file's name.
func sentence(message string) string {
	if letters := []rune(message); len(letters) > 0 && !fileFirst.MatchString(message) {
		return strings.ToUpper(string(letters[:1])) + string(letters[1:])
	}
	return message
}
