#pragma once

#include <string>

#include "analysis/walk.h"

namespace footfall::analysis {

/// The steps as sound files, at the recording's rate, and a surface that plays them from its
/// folder.
struct CutSteps {
  struct File {
    std::string name;
    Series sound;
  };

  CutSteps(const Walk& walk, std::string_view description);

  std::vector<File> files;
  std::string recipe;
};

}  // namespace footfall::analysis
