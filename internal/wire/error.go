package wire

// The error codes: those of JSON-RPC 2.0, two in its range for servers, and
// that of the Language Server Protocol for a cancelled request.
const (
	CodeParse          = -32700
	CodeInvalidRequest = -32600
	CodeMethodNotFound = -32601
	CodeInvalidParams  = -32602
	CodeInternal       = -32603
	CodeBusy           = -32000
	CodeTimeout        = -32001
	CodeCancelled      = -32800
)

// Error is the error member of a response.
type Error struct {
	Code    int       `json:"code"`
	Message string    `json:"message"`
	Data    ErrorData `json:"data"`
}

// ErrorData says what kind of error it is, and where.
type ErrorData struct {
	Kind string `json:"kind"`
	// Field is the member of params at fault.
	Field string `json:"field,omitempty"`
	// Line and Column count from 1, in code points, within the field's text.
	Line   int `json:"line,omitempty"`
	Column int `json:"column,omitempty"`
	// Length counts the code points at fault, from there.
	Length int `json:"length,omitempty"`
	// Cell is the code cell of a worksheet, from 1. Line then counts within it, and Excerpt is that line.
	Cell    int    `json:"cell,omitempty"`
	Excerpt string `json:"excerpt,omitempty"`
	// Limit is the key, in Version.Limits, of the limit that was passed.
	Limit string `json:"limit,omitempty"`
}

func (e *Error) Error() string { return e.Message }

// NewError returns an error that has no place in the request.
func NewError(code int, kind, message string) *Error {
	return &Error{Code: code, Message: message, Data: ErrorData{Kind: kind}}
}
