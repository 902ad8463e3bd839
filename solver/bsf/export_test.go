package bsf

// Fingerprint lets the catalogue test rebuild the table.
var Fingerprint = fingerprint
