#include "spatial/vbap.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "dsp/units.h"

namespace footfall::spatial {
namespace {

std::vector<float> with_unit_power(std::vector<float> gains) {
  const float size =
      std::sqrt(std::inner_product(gains.begin(), gains.end(), gains.begin(), 1e-12F));
  for (float& gain : gains) gain /= size;
  return gains;
}

}  // namespace

std::vector<float> pan_on_ring(const std::vector<Vec3>& speakers, float azimuth) {
  std::vector<float> leftwards(speakers.size());
  std::transform(speakers.begin(), speakers.end(), leftwards.begin(), [&](Vec3 speaker) {
    return std::fmod(azimuth_rad(speaker) - azimuth + 2.0F * dsp::kTwoPi, dsp::kTwoPi);
  });
  const auto [left, right] = std::minmax_element(leftwards.begin(), leftwards.end());
  const float to_left = *left;
  const float to_right = dsp::kTwoPi - *right;
  // The tangent law fails as a pair nears a half circle, so a wide gap is panned as a right angle.
  const float squeeze = std::min(1.0F, 0.5F * dsp::kPi / (to_left + to_right));
  std::vector<float> gains(speakers.size());
  gains[left - leftwards.begin()] += std::sin(squeeze * to_right);
  gains[right - leftwards.begin()] += std::sin(squeeze * to_left);
  return with_unit_power(gains);
}

SpeakerHull::SpeakerHull(std::vector<Vec3> speakers)
    : corners_(std::move(speakers)), real_count_(corners_.size()) {
  const float open_below = std::cos(dsp::radians(55.0F));
  for (const Vec3 side : {Vec3{0, 0, -1}, Vec3{0, 0, 1}, Vec3{0, -1, 0}, Vec3{0, 1, 0},
                          Vec3{-1, 0, 0}, Vec3{1, 0, 0}}) {
    const auto covers = [&](Vec3 corner) { return dot(corner, side) > open_below; };
    if (std::none_of(corners_.begin(), corners_.end(), covers)) corners_.push_back(side);
  }
  triangulate();
}

bool SpeakerHull::is_face(const Triangle& corners) const {
  const Vec3 first = corners_[corners[0]];
  Vec3 normal = cross(corners_[corners[1]] - first, corners_[corners[2]] - first);
  if (length(normal) < 1e-5F) return false;
  normal = unit(normal) * (dot(normal, first) < 0.0F ? -1.0F : 1.0F);
  const float height = dot(normal, first);
  return height > 1e-3F && std::none_of(corners_.begin(), corners_.end(), [&](Vec3 other) {
           return dot(normal, other) > height + 1e-4F;
         });
}

void SpeakerHull::triangulate() {
  // A flat face with more than three corners yields every triangle in it. `pan` adds them all, so
  // a symmetric array stays symmetric.
  for (std::size_t a = 0; a < corners_.size(); ++a) {
    for (std::size_t b = a + 1; b < corners_.size(); ++b) {
      for (std::size_t c = b + 1; c < corners_.size(); ++c) {
        if (is_face({a, b, c})) faces_.push_back({a, b, c});
      }
    }
  }
}

void SpeakerHull::share_out(std::size_t imaginary, std::vector<float>& gains) const {
  std::set<std::size_t> neighbours;
  for (const Triangle& face : faces_) {
    if (std::count(face.begin(), face.end(), imaginary) == 0) continue;
    for (const std::size_t corner : face) {
      if (corner < real_count_) neighbours.insert(corner);
    }
  }
  for (const std::size_t neighbour : neighbours) {
    gains[neighbour] += gains[imaginary] / neighbours.size();
  }
}

std::vector<float> SpeakerHull::pan(Vec3 target) const {
  std::vector<float> gains(corners_.size());
  for (const Triangle& face : faces_) {
    // Cramer's rule.
    const auto& [a, b, c] = std::array{corners_[face[0]], corners_[face[1]], corners_[face[2]]};
    const float volume = dot(a, cross(b, c));
    const std::array shares{dot(target, cross(b, c)) / volume, dot(target, cross(c, a)) / volume,
                            dot(target, cross(a, b)) / volume};
    if (*std::min_element(shares.begin(), shares.end()) < -1e-5F) continue;
    for (std::size_t corner = 0; corner < 3; ++corner) gains[face[corner]] += shares[corner];
  }
  for (std::size_t corner = real_count_; corner < corners_.size(); ++corner) {
    if (gains[corner] > 0.0F) share_out(corner, gains);
  }
  gains.resize(real_count_);
  return with_unit_power(gains);
}

}  // namespace footfall::spatial
