#pragma once

#include "analysis/spectrum.h"
#include "analysis/walk.h"

namespace footfall::analysis {

/// What to do with the sound that goes on between the steps.
enum class Background { kKeep, kSubtract };

/// The steps that a surface is learnt from.
struct Specimens {
  Specimens(const Walk& walk, Background treatment);

  /// Each step fades in for this long before its heel, and out for as long at its end. Cut off
  /// short, a rumble would click, and seem to be part of every band.
  static constexpr double kFadeS = 0.015;

  std::vector<Series> steps;
  Series energies;  ///< Of each step, above the rumble.
  float rate_hz;
  double length_s;
  /// The sum of the steps, less `subtracted`.
  Spectrum spectrum;
  /// In each sample. Empty if the background is kept.
  Spectrum subtracted;
  /// Of the steps' energy above the rumble, as they were recorded.
  double background_share = 0.0;
};

/// Subtraction leaves this much, since the background's own wavering would otherwise make holes.
inline constexpr double kLeastLeftShare = 0.01;

}  // namespace footfall::analysis
