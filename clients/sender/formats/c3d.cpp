#include "sender/formats/c3d.h"

#include <algorithm>
#include <cmath>

#include "sender/conventions.h"
#include "sender/plates.h"
#include "sender/statistics.h"
#include "sender/tables/label.h"

namespace footfall::sender {
namespace {

std::vector<Track> foot_markers(const C3dFile& file) {
  const std::vector<std::string> labels = file.texts("POINT:LABELS");
  std::vector<Track> tracks;
  for (const Foot foot : kBothFeet) {
    Track best{foot, Stream::kPosition};
    int best_rank = 0;
    for (std::size_t index = 0; index < std::min(labels.size(), file.points()); ++index) {
      // Vicon puts the subject's name and a colon first, and stores model outputs as points.
      const Label label(labels[index].substr(labels[index].find(':') + 1));
      const bool computed = label.has({"angles", "force", "moment", "power"});
      if (label.foot() != foot || computed || label.foot_marker_rank() <= best_rank) continue;
      std::vector<Series> axes = file.point(index);
      if (extent(axes[0]) == 0.0) continue;
      best.values = std::move(axes);
      best_rank = label.foot_marker_rank();
    }
    if (best_rank > 0) tracks.push_back(std::move(best));
  }
  const std::vector<std::string> unit = file.texts("POINT:UNITS");
  convert_positions(tracks, unit.empty() ? std::nullopt : Label(unit[0]).metres_per_unit());
  return tracks;
}

/// The share of each of a plate's channels in its vertical force.
Series vertical_weights(const Series& matrices, std::size_t plate, double type) {
  constexpr std::size_t kChannels = 6;
  constexpr std::size_t kVertical = 2;
  // Type 3 is Kistler's, with a vertical channel at each corner. Type 4 has a calibration matrix.
  if (type == 3.0) return {0, 0, 0, 0, 1, 1, 1, 1};
  Series weights{0, 0, 1, 0, 0, 0};
  if (type == 4.0 && matrices.size() >= (plate + 1) * kChannels * kChannels) {
    for (std::size_t channel = 0; channel < kChannels; ++channel) {
      weights[channel] = matrices[(plate * kChannels + channel) * kChannels + kVertical];
    }
  }
  return weights;
}

std::vector<Plate> force_plates(const C3dFile& file) {
  const Series types = file.numbers("FORCE_PLATFORM:TYPE");
  const Series channels = file.numbers("FORCE_PLATFORM:CHANNEL");
  const Series matrices = file.numbers("FORCE_PLATFORM:CAL_MATRIX");
  if (types.size() > file.analog_channels()) {
    throw file.error("has more force plates than channels");
  }
  std::vector<Plate> plates;
  for (std::size_t plate = 0; plate < types.size(); ++plate) {
    const std::size_t each = channels.size() / types.size();
    const Series weights = vertical_weights(matrices, plate, types[plate]);
    std::vector<Series> parts;
    for (std::size_t index = 0; index < std::min(each, weights.size()); ++index) {
      if (weights[index] == 0.0) continue;
      parts.push_back(file.analog(std::lround(channels[plate * each + index]) - 1));
      scale(parts.back(), weights[index]);
    }
    if (!parts.empty()) plates.push_back({sum_of(parts)});
  }
  return plates;
}

}  // namespace

Recording read_c3d(const C3dFile& file) {
  if (std::vector<Track> markers = foot_markers(file); !markers.empty()) {
    return {even_times(markers[0].values[0].size(), file.point_rate_hz()), std::move(markers)};
  }
  std::vector<Plate> plates = force_plates(file);
  if (plates.empty()) {
    throw file.error("has no force plate, and no marker named as a left or right heel or foot");
  }
  Recording recording{even_times(plates[0].force.size(), file.analog_rate_hz())};
  recording.tracks = feet_on_plates(std::move(plates), recording.times_s);
  return recording;
}

}  // namespace footfall::sender
