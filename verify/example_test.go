package verify_test

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/verify"
)

func ExampleIdentity_Run() {
	id, _ := verify.Lookup("schubert-key")
	report, err := id.Run(context.Background(), 4)
	fmt.Println(report.Checked, len(report.Failures), err)
	// Output: 24 0 <nil>
}
