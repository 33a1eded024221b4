#pragma once

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace footfall::test {

/// Runs `check` once with each instruction set that this processor has.
template <typename Check>
void on_every_vector_target(Check check) {
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    SCOPED_TRACE(hwy::TargetName(target));
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace footfall::test
