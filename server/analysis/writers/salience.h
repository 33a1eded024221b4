#pragma once

#include <string>

#include "analysis/walk.h"

namespace footfall::analysis {

/// The experiment of Serafin et al. (7.5.2) on a user's recordings: is a ground known by its
/// envelope or by its colour? The materials take the names of their files.
struct Salience {
  struct Hybrid {
    std::string name;
    std::string recipe;
  };

  /// Throws InputError if two of the files have the same name.
  explicit Salience(std::span<const Walk> walks);

  std::vector<Hybrid> hybrids;  ///< Every envelope with every colour.
  std::string experiment;
};

}  // namespace footfall::analysis
