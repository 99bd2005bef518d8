package worksheet

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"html"
	"io"
	"strings"

	"famcrit/internal/script"
)

const (
	contentName   = "content.xml"
	documentStart = "<wxMaximaDocument"
	documentEnd   = "</wxMaximaDocument"

	fileHeader      = "PK\x03\x04"
	directoryHeader = "PK\x01\x02"
	// mostEntries keeps the directory of an archive, which is read whole, small.
	mostEntries = 100_000
)

// ErrTooLarge is the refusal of an archive that unpacks to more than is allowed.
var ErrTooLarge = errors.New("the worksheet is too large")

// IsArchive says whether a file is a zip archive, as a .wxmx is.
func IsArchive(file []byte) bool { return bytes.HasPrefix(file, []byte(fileHeader)) }

// Unpack gives the XML of a .wxmx file, if it has at most so many bytes. It leaves the pictures packed.
func Unpack(file []byte, mostBytes int) ([]byte, error) {
	if bytes.Count(file, []byte(directoryHeader)) > mostEntries {
		return nil, fmt.Errorf("the archive holds over %d files, and so is no worksheet", mostEntries)
	}
	content, err := unzip(file, mostBytes)
	if err == nil || errors.Is(err, ErrTooLarge) || errors.Is(err, errNoWorksheet) {
		return content, err
	}
	if content = salvage(file); len(content) > mostBytes {
		return nil, ErrTooLarge
	}
	if content == nil {
		return nil, fmt.Errorf("the file is not plain text, but an archive that is damaged (%w); save it again from wxMaxima", err)
	}
	return content, nil
}

var errNoWorksheet = errors.New("the file is not plain text, but an archive with no worksheet of wxMaxima in it; give a .wxmx, .wxm, .mac, .ipynb or .sage file")

func unzip(file []byte, mostBytes int) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	for _, entry := range archive.File {
		if strings.TrimPrefix(entry.Name, "/") != contentName {
			continue
		}
		// The reader fails as soon as an entry outgrows the size that it declares.
		if entry.UncompressedSize64 > uint64(mostBytes) {
			return nil, ErrTooLarge
		}
		packed, err := entry.Open()
		if err != nil {
			return nil, err
		}
		content, err := io.ReadAll(packed)
		if err == nil && !bytes.Contains(content, []byte(documentStart)) {
			err = errNoWorksheet
		}
		return content, errors.Join(err, packed.Close())
	}
	return nil, errNoWorksheet
}

// salvage finds the XML of an archive whose directory is lost or out of step, as when a copy was cut
// short or its pictures had their line ends converted. wxMaxima stores it first and uncompressed for
// this purpose. The checksum must hold.
func salvage(file []byte) []byte {
	const headerSize, checksumAt, sizeAt, extraSizeAt = 30, 14, 18, 28
	for offset := 0; ; offset += len(contentName) {
		found := bytes.Index(file[offset:], []byte(contentName))
		if found < 0 {
			return nil
		}
		if offset += found; offset < headerSize || !IsArchive(file[offset-headerSize:]) {
			continue
		}
		header := file[offset-headerSize:]
		start := uint64(offset+len(contentName)) + uint64(binary.LittleEndian.Uint16(header[extraSizeAt:]))
		end := start + uint64(binary.LittleEndian.Uint32(header[sizeAt:]))
		if start == end || end > uint64(len(file)) || crc32.ChecksumIEEE(file[start:end]) != binary.LittleEndian.Uint32(header[checksumAt:]) {
			return nil
		}
		return file[start:end]
	}
}

// openXML picks out the inputs without an XML parser, which would refuse the control characters that
// some versions leave in outputs. Within text, "<" is always escaped.
func openXML(text string, mostCells int) (*Sheet, *Fault) {
	if !strings.Contains(text, documentEnd) {
		return nil, &Fault{Offset: -1, Message: "the worksheet's XML has no end, so it seems to be cut short"}
	}
	var cells joiner
	for input, rest, found := element(text, "input"); found; input, rest, found = element(rest, "input") {
		var code strings.Builder
		for line, more, found := element(input, "line"); found; line, more, found = element(more, "line") {
			code.WriteString(html.UnescapeString(line))
			code.WriteByte('\n')
		}
		if cells.add(code.String()); len(cells.cells) > mostCells {
			return nil, crowded()
		}
	}
	return cells.sheet(script.Maxima), nil
}

// element gives the content of the first element with a name, and the text after it.
func element(text, name string) (content, rest string, found bool) {
	for {
		if _, text, found = strings.Cut(text, "<"+name); !found || text == "" {
			return "", "", false
		}
		if strings.IndexByte(">/ \t\r\n", text[0]) >= 0 {
			break
		}
	}
	attributes, text, _ := strings.Cut(text, ">")
	if strings.HasSuffix(attributes, "/") {
		return "", text, true
	}
	return strings.Cut(text, "</"+name+">")
}
