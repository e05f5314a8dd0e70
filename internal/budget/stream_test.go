package budget_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/schubkit/schubkit/internal/budget"
)

func TestStream(t *testing.T) {
	ofSearch, ofConsumer := errors.New("search"), errors.New("consumer")
	stream := budget.Stream(t.Context(), func(_ *budget.Meter, emit func(int)) {
		emit(1)
		emit(2)
		budget.Abort(ofSearch)
	})
	consume := func(more func() bool) (seen []int, err error) {
		defer budget.Catch(&err)
		for v := range budget.Values(stream) {
			if seen = append(seen, v); !more() {
				break
			}
		}
		return seen, nil
	}
	seen, err := consume(func() bool { return true })
	assert.Equal(t, []int{1, 2}, seen)
	assert.ErrorIs(t, err, ofSearch)
	seen, err = consume(func() bool { return false })
	assert.Equal(t, []int{1}, seen)
	assert.NoError(t, err)
	_, err = consume(func() bool { return budget.Must(true, ofConsumer) })
	assert.ErrorIs(t, err, ofConsumer)
}
