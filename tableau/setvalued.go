package tableau

import (
	"iter"

	"github.com/schubkit/schubkit/internal/backtrack"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
)

// ShiftedSetValued yields the standard set-valued shifted tableaux of shape lambda with n letters
// and no prime on the diagonal, which are the recording tableaux of shifted Hecke insertion.
// It is an error if lambda is not strict. The search panics if n is above 2^20.
func ShiftedSetValued(lambda partition.Partition, n int) (iter.Seq[Tableau], error) {
	if err := checkLayout(Shifted, lambda); err != nil {
		return nil, err
	}
	return func(yield func(Tableau) bool) {
		if n < lambda.Size() {
			return
		}
		backtrack.NeedDepth(n)
		s := setSearch{
			filling: newFilling(Shifted, nil, lambda.Ints()), filled: make([]int, lambda.Len()),
			sets: make([][]Word, lambda.Len()), moves: make([]int, n), spare: n - lambda.Size(),
		}
		for row := range s.sets {
			s.sets[row] = make([]Word, s.lengths[row])
		}
		backtrack.Run(n, s.step, func() bool { return yield(budget.Must(fromSets(Shifted, nil, s.sets))) })
	}, nil
}

// A setSearch puts each letter in a new cell, or in a corner of the cells filled so far.
type setSearch struct {
	*filling
	filled []int
	sets   [][]Word
	moves  []int // for each letter, movesPerRow times its row, plus its flags
	spare  int   // the letters that may still share a cell
}

const (
	primedMove  = 1
	sharingMove = 2
	movesPerRow = 4
)

func (s *setSearch) step(k int, first bool) bool {
	move := 0
	if !first {
		move = s.moves[k]
		row := move / movesPerRow
		set := &s.sets[row][s.filled[row]-1]
		if *set = (*set)[:len(*set)-1]; len(*set) == 0 {
			s.filled[row]--
		} else {
			s.spare++
		}
		move++
	}
	for ; move < movesPerRow*len(s.filled); move++ {
		row, primed := move/movesPerRow, move&primedMove != 0
		length, spare, legal := s.filled[row]+1, s.spare, s.canGrow(s.filled, row)
		if move&sharingMove != 0 {
			length, spare, legal = length-1, spare-1, spare > 0 && s.canShrink(s.filled, row)
		}
		if legal && (!primed || length > 1) {
			s.moves[k], s.filled[row], s.spare = move, length, spare
			s.sets[row][length-1] = append(s.sets[row][length-1], Unprimed(k+1).WithPrime(primed))
			return true
		}
	}
	return false
}
