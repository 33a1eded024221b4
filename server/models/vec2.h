#pragma once

#include <cmath>

namespace footfall::models {

/// A point or a direction in a plane.
struct Vec2 {
  float x = 0.0F;
  float y = 0.0F;

  friend bool operator==(Vec2, Vec2) = default;
  friend Vec2 operator+(Vec2 a, Vec2 b) noexcept { return {a.x + b.x, a.y + b.y}; }
  friend Vec2 operator-(Vec2 a, Vec2 b) noexcept { return {a.x - b.x, a.y - b.y}; }
  friend Vec2 operator*(Vec2 a, float scale) noexcept { return {a.x * scale, a.y * scale}; }
  friend float dot(Vec2 a, Vec2 b) noexcept { return a.x * b.x + a.y * b.y; }
  friend float length(Vec2 a) noexcept { return std::sqrt(dot(a, a)); }
};

}  // namespace footfall::models
