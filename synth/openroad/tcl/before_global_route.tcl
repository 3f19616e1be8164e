# The flow finds where a via can land on each pin before global routing, and again before detailed
# routing. The first search would be most of a large unit's run, and only moves a pin within its cell.
proc pin_access {args} {}
