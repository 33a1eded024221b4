#pragma once

#include <cmath>

namespace footfall {

/// Room axes, in metres: x is right, y is front, z is up, from the floor at the array's centre.
struct Vec3 {
  float x = 0.0F;
  float y = 0.0F;
  float z = 0.0F;

  friend bool operator==(Vec3, Vec3) = default;
  friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend Vec3 operator*(Vec3 a, float scale) { return {a.x * scale, a.y * scale, a.z * scale}; }
};

inline constexpr float kEarHeightM = 1.6F;

inline float dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline float length(Vec3 a) { return std::sqrt(dot(a, a)); }
inline Vec3 on_floor(Vec3 a) { return {a.x, a.y, 0.0F}; }

/// Straight ahead for a vector too short to have a direction.
inline Vec3 unit(Vec3 a) {
  const float size = length(a);
  return size > 1e-9F ? a * (1.0F / size) : Vec3{0.0F, 1.0F, 0.0F};
}

/// Azimuth is 0 in front and positive to the left.
inline float azimuth_rad(Vec3 a) { return std::atan2(-a.x, a.y); }
inline float elevation_rad(Vec3 a) { return std::atan2(a.z, length(on_floor(a))); }
inline Vec3 direction(float azimuth, float elevation) {
  const float level = std::cos(elevation);
  return {-std::sin(azimuth) * level, std::cos(azimuth) * level, std::sin(elevation)};
}

/// A rotation. With none, a head faces the front and is upright.
struct Quaternion {
  Vec3 axis;
  float w = 1.0F;

  friend bool operator==(Quaternion, Quaternion) = default;

  static Quaternion about(Vec3 unit_axis, float angle_rad) {
    return {unit_axis * std::sin(0.5F * angle_rad), std::cos(0.5F * angle_rad)};
  }
  /// Yaw to the left, then pitch upwards, then roll to the right.
  static Quaternion from_angles(float yaw_rad, float pitch_rad = 0.0F, float roll_rad = 0.0F) {
    return about({0, 0, 1}, yaw_rad) * about({1, 0, 0}, pitch_rad) * about({0, 1, 0}, roll_rad);
  }

  friend Quaternion operator*(Quaternion a, Quaternion b) {
    return {b.axis * a.w + a.axis * b.w + cross(a.axis, b.axis), a.w * b.w - dot(a.axis, b.axis)};
  }
  [[nodiscard]] float norm() const { return std::sqrt(dot(axis, axis) + w * w); }
  [[nodiscard]] Quaternion normalised() const { return {axis * (1.0F / norm()), w / norm()}; }
  [[nodiscard]] Quaternion inverse() const { return {axis * -1.0F, w}; }
  [[nodiscard]] Vec3 rotate(Vec3 point) const {
    const Vec3 twist = cross(axis, point) * 2.0F;
    return point + twist * w + cross(axis, twist);
  }
  /// The yaw, pitch and roll of `from_angles`.
  [[nodiscard]] Vec3 angles() const {
    const Vec3 ahead = rotate({0, 1, 0});
    return {azimuth_rad(ahead), elevation_rad(ahead),
            std::atan2(-rotate({1, 0, 0}).z, rotate({0, 0, 1}).z)};
  }
};

}  // namespace footfall
