package protocol

import (
	"encoding/json"
	"testing"

	"famcrit/internal/wire"
)

// swingingFamily has a cusp at 0, at π and at ±acos(1/3).
const swingingFamily = `"curve": "[t^2, t^3 - sin(a)*(3*cos(a) - 1)*t]", "digits": 6`

func TestAnglesOnTheWire(t *testing.T) {
	answer := answerTo[wire.Critical](t, "critical", swingingFamily)
	if len(answer.Critical) != 4 {
		t.Fatalf("got %+v", answer)
	}
	expectJSON(t, []any{answer.Angle, answer.ParameterRange}, `[{"rate":"1/2"},["-pi","pi"]]`)
	expectJSON(t, answer.ParameterRangeValues[0], `{"decimal":"-3.14159","exact":"-pi","pi_multiple":"-1","rate":"1/2","turns":-1}`)
	expectJSON(t, answer.Critical[3].Number, `{"decimal":"3.14159","exact":"pi","pi_multiple":"1","rate":"1/2","turns":0}`)
	third := answer.Critical[2]
	expectJSON(t, []any{third.Decimal, third.Exact, third.Minpoly, third.Tangent.Exact, third.Tangent.Minpoly}, `["1.23096","",null,"sqrt(2)/2",["-1","0","2"]]`)
	expectJSON(t, each(answer.Intervals, func(cell wire.Interval) bool { return cell.Repeats }), `[false,false,false,false,true]`)
	expectJSON(t, []string{answer.Intervals[3].Sample, answer.Intervals[3].SampleValue.Decimal}, `["pi/2","1.57080"]`)
	expectMembersAgree(t, swingingFamily, answer)

	at, _ := json.Marshal(third)
	expectJSON(t, answerTo[wire.Number](t, "approximate", `"digits": 25, "at": `+string(at)).Decimal, `"1.230959417340774682134929"`)
}

func TestAngleOfOneFamilyPicksAMemberOfAnother(t *testing.T) {
	const halfTurn = `, "at": {"rate": "1/2", "turns": 0}`
	cusp := answerTo[wire.Member](t, "shape", `"curve": "[t^2, t^3]"`)
	if got := answerTo[wire.Member](t, "shape", `"curve": "[t^2, t^3 - cos(a/2)*t]"`+halfTurn); got.Code != cusp.Code {
		t.Errorf("got %+v", got)
	}
	for _, members := range []string{cubicFamily + halfTurn, swingingFamily + `, "at": {"minpoly": ["-1", "1"], "interval": ["1", "1"]}`} {
		if got := refusalOf(t, Limits{}, "shape", members); got.Code != wire.CodeInvalidParams || got.Data.Field != "at" {
			t.Errorf("%s: got %+v", members, got)
		}
	}
}
