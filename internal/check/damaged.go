package check

// GoldenDamaged reports whether the golden cannot be read, so that only a whole
// update may replace it.
func (j *Job) GoldenDamaged() bool { return j.golden.damaged }
