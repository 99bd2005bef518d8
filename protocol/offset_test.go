package protocol

import (
	"slices"
	"strings"
	"testing"

	"famcrit/internal/wire"
)

func TestOffsetSaysWhereItFirstGoesWrong(t *testing.T) {
	const (
		parabola = `"curve": "offset([t, t^2], d)", "traced": true`
		left     = "On the left (d > 0), the offset "
		right    = "On the right (d < 0), the offset "
		stops    = "stops being smooth and simple at d "
		always   = "is smooth and simple at every distance."
		within   = "is smooth and simple throughout the range."
		never    = "is not smooth and simple, however small the distance."
	)
	for members, want := range map[string][]string{
		parabola:                       {left + stops + "= 1/2.", right + always},
		parabola + `, "shapes": false`: {left + stops + "= 1/2.", right + always},
		parabola + `, "parameter_range": ["0", "1/3"]`:                        {left + within},
		parabola + `, "parameter_range": ["-1", "0"]`:                         {right + within},
		parabola + `, "parameter_range": ["1", "2"]`:                          nil,
		parabola + `, "method": "discriminant"`:                               nil,
		`"curve": "offset([t, t^2], d)"`:                                      nil,
		`"curve": "offset([t, d*t^2], d)", "traced": true`:                    nil,
		`"curve": "offset([t, t^2], d + 1)", "traced": true`:                  nil,
		`"curve": "offset([t, t^2], -d/2)", "traced": true`:                   {"On the left (d < 0), the offset " + stops + "= -1.", "On the right (d > 0), the offset " + always},
		`"curve": "offset([cos(t), -sin(t)], d)", "traced": true`:             {left + always, right + stops + "= -1."},
		`"curve": "offset([t^2, t^3 - t], d)", "traced": true`:                {left + never, right + never},
		`"curve": "offset([t, t^3], d)", "t_range": ["-1", "1"], "digits": 4`: {left + stops + "= 3*sqrt(10*sqrt(5))/25 ≈ 0.5674.", right + stops + "= -3*sqrt(10*sqrt(5))/25 ≈ -0.5674."},
	} {
		answer := answerTo[wire.Critical](t, "critical", members)
		got := slices.DeleteFunc(answer.Notes, func(note string) bool { return !strings.HasPrefix(note, "On the ") })
		if !slices.Equal(got, want) {
			t.Errorf("%s:\ngot  %q\nwant %q", members, got, want)
		}
		if strings.Contains(members, "shapes") && (answer.Intervals[0].Shape != nil || answer.Critical[0].Shape != nil) {
			t.Errorf("%s: there are shapes", members)
		}
	}
}
