package terminal

import (
	"flag"
	"fmt"
	"strings"
)

// flagSet reads long flags anywhere among the arguments. No flag library will
// do the reading, since each mistakes -t^2 for a flag. pflag also imports net,
// which links in the C library, whose threads then fail under a 1 GiB ulimit.
type flagSet struct {
	*flag.FlagSet
	// listed holds the flags that the help shows, in order.
	listed []*flag.Flag
}

var shortFlags = map[string]string{"-h": "help", "-o": "output"}

func newFlagSet() *flagSet {
	return &flagSet{FlagSet: flag.NewFlagSet("famcritd", flag.ContinueOnError)}
}

func (f *flagSet) list(name string) { f.listed = append(f.listed, f.Lookup(name)) }

// declare adds a flag of the type of its default, and lists it in the help.
func (f *flagSet) declare(name string, byDefault any, usage string) {
	switch value := byDefault.(type) {
	case bool:
		f.Bool(name, value, usage)
	case int:
		f.Int(name, value, usage)
	case float64:
		f.Float64(name, value, usage)
	default:
		f.String(name, value.(string), usage)
	}
	f.list(name)
}

// valueOf returns the value of a flag, or zero if the command has no such flag.
func valueOf[T any](f *flagSet, name string) (value T) {
	if found := f.Lookup(name); found != nil {
		value = found.Value.(flag.Getter).Get().(T)
	}
	return value
}

func (f *flagSet) given(name string) (found bool) {
	f.Visit(func(set *flag.Flag) { found = found || set.Name == name })
	return found
}

// parse sets the flags and returns the other arguments.
func (f *flagSet) parse(args []string) (arguments []string, err error) {
	for i := 0; i < len(args); i++ {
		if args[i] == "--" {
			return append(arguments, args[i+1:]...), nil
		}
		written, value, hasValue := strings.Cut(args[i], "=")
		name, long := strings.CutPrefix(written, "--")
		if !long {
			name = shortFlags[written]
		}
		// The adapters and the protocol spell these names with underscores.
		found := f.Lookup(strings.ReplaceAll(name, "_", "-"))
		switch {
		case found == nil && !long:
			arguments = append(arguments, args[i])
			continue
		case found == nil:
			return nil, misuse("unknown flag: %s", written)
		case hasValue:
		case isSwitch(found):
			value = "true"
		case i+1 == len(args):
			return nil, misuse("flag needs an argument: %s", written)
		default:
			i++
			value = args[i]
		}
		if err := f.Set(found.Name, value); err != nil {
			return nil, misuse("invalid argument %q for %q flag: %v", value, written, err)
		}
	}
	return arguments, nil
}

func isSwitch(f *flag.Flag) bool {
	_, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok
}

// usage describes the listed flags in two columns.
func (f *flagSet) usage() string {
	var heads, texts []string
	width := 0
	for _, listed := range f.listed {
		head := "      --" + listed.Name
		for short, name := range shortFlags {
			if name == listed.Name {
				head = "  " + short + ", --" + name
			}
		}
		form, text := flag.UnquoteUsage(listed)
		if _, isLimit := listed.Value.(*positive); isLimit {
			form = "N"
		}
		if !isSwitch(listed) && listed.DefValue != "" && listed.DefValue != "0" {
			text += " (default " + listed.DefValue + ")"
		}
		heads, texts = append(heads, strings.TrimRight(head+" "+form, " ")), append(texts, text)
		width = max(width, len(heads[len(heads)-1])+2)
	}
	var usage strings.Builder
	for i, head := range heads {
		for _, line := range wrap(texts[i], helpWidth-width-1) {
			fmt.Fprintf(&usage, "%-*s %s\n", width, head, line)
			head = ""
		}
	}
	return usage.String()
}
