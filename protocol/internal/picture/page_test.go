package picture_test

import (
	"fmt"
	"testing"
)

func TestThePageInABrowser(t *testing.T) {
	b := startBrowser(t)
	const value, marks = `byId("value").textContent`, `[...byId("figure").querySelectorAll("title")].map(e => e.textContent)`

	b.open(plotOf(t, object{"u": "t^2", "v": "t^3-(a^2-2)*t", "parameter": "a", "format": "html"}).Content)
	b.expect(`cards.map(c => c.querySelector("h3").textContent)`, "a < −√2,a = −√2,−√2 < a < √2,a = √2,a > √2")
	b.expect(`document.activeElement.id`, "slider")
	b.press("Home", "PageUp")
	b.expect(value, "a = −√2")
	b.expect(marks, "cusp")
	b.expect(`byId("facts").querySelector(".events").textContent.includes("cusp")`, "true")
	b.press("ArrowRight")
	b.expect(marks+".at(0)", "isolated point")
	b.press("Shift+ArrowRight")
	b.expect(value, "a = √2")
	b.expect(`slider.getAttribute("aria-valuetext").startsWith("a = √2, critical")`, "true")
	b.press("ArrowRight")
	b.expect(marks+".at(0)", "node")
	b.press("End", "PageDown", "Shift+ArrowLeft")
	b.expect(value, "a = −√2")
	b.expect(`cards.findIndex(c => c.matches(".current"))`, "1")

	b.drag("criticalStops[0]", "criticalStops[1] - 1")
	b.expect(value, "a = √2")
	b.drag("criticalStops[1]", "criticalStops[1] - 4")
	b.expect(`criticalStops[1] - slider.value`, "4")

	b.press("Tab", "Tab", "Enter")
	b.expect(value, "a = −√2")
	b.expect(`new Set(stops.map((_, i) => (show(i), byId("figure").innerHTML))).size > 20`, "true")

	// Twelve cubics with three real roots each; the first two have nearly the same.
	crowded := "t^3-t*(a^3-12*a-1-1/10^12)"
	for k := 1; k <= 11; k++ {
		crowded += fmt.Sprintf("*(a^3-12*a-%d)/10", k)
	}
	b.open(plotOf(t, object{"u": "t^2", "v": crowded, "parameter": "a", "format": "html"}).Content)
	b.expect(`[cards.length, criticalStops.length]`, "73,36")
	b.expect(`new Set(cards.map(c => c.querySelector("h3").textContent)).size`, "73")
	for _, width := range []int{1200, 700, 380} {
		b.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": false}, new(any))
		b.expect(`(spaceValues(), [...values.children].filter(e => getComputedStyle(e).visibility == "visible").map(e => e.getBoundingClientRect())
			.some((p, i, all) => all.slice(0, i).some(q => q.top == p.top && q.right > p.left)))`, "false")
		b.expect(`document.documentElement.scrollWidth <= innerWidth`, "true")
	}
	b.expect(`(slider.focus(), document.querySelectorAll(".exact a").length > 36)`, "true")
	b.press("Home")
	for range 36 {
		b.press("PageUp")
	}
	b.expect(`byId("facts").textContent.includes("critical value 36")`, "true")

	b.open(plotOf(t, markupFamily("html")).Content)
	b.expect(`[document.scripts.length, document.querySelectorAll("b").length]`, "1,0")
	b.expect(`document.querySelector("h1 var").textContent.includes("<script")`, "true")

	for _, complaint := range b.complaints {
		t.Error(complaint)
	}
}
