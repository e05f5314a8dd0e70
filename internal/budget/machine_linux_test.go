package budget

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
)

func TestCgroupMemory(t *testing.T) {
	assert.EqualValues(t, 9000, cgroupMemory(fstest.MapFS{}, 9000))
	assert.EqualValues(t, 700, cgroupMemory(fstest.MapFS{
		"proc/self/cgroup":                  {Data: []byte("0::/job/step\n")},
		"sys/fs/cgroup/job/step/memory.max": {Data: []byte("max\n")},
		"sys/fs/cgroup/job/memory.max":      {Data: []byte("700\n")},
	}, 9000))
	assert.EqualValues(t, 500, cgroupMemory(fstest.MapFS{
		"proc/self/cgroup":                           {Data: []byte("5:cpu:/\n4:memory:/job\n")},
		"sys/fs/cgroup/memory/memory.limit_in_bytes": {Data: []byte("500\n")},
	}, 9000))
}
