// The half of Gait that listens to sensors.

#include "gait/gait.h"

namespace footfall::gait {

void Gait::load(Foot foot, Load stream, float value, int frame) noexcept {
  const double time_s = time_at(frame);
  SensedFoot& loads = sensors_[index_of(foot)].loads;
  Footwork work;
  loads.add(stream, value, time_s, effort(step_s(time_s)), work);
  take_sensed(foot, work);

  if (foot == Foot::kAny && stream == Load::kForce && belt_.add(value, time_s) &&
      time_s - loads.landed_s() > SharedBelt::kLongestStanceS) {
    loads.hush();
    generate(foot, effort(step_s(time_s)) * belt_.strength(), false, time_s);
  }
}

void Gait::take_sensed(Foot channel, const Footwork& work) noexcept {
  Foot& foot = sensors_[index_of(channel)].foot;
  for (const TimedTouch& touch : work) {
    if (lands(touch.kind)) {
      foot = resolve(channel);
      note_landing(foot, touch.time_s);
    }
    legs_[index_of(foot)].work.push_back(touch);
  }
}

bool Gait::feels_force(Foot foot, double time_s) const noexcept {
  const auto feels = [&](Foot channel) { return sensors_[index_of(channel)].loads.live(time_s); };
  return feels(foot) || feels(Foot::kAny) ||
         (foot == Foot::kAny && (feels(Foot::kLeft) || feels(Foot::kRight)));
}

void Gait::position(Foot foot, Vec3 position_m, int frame) noexcept {
  const double time_s = time_at(frame);
  Sensors& sensors = sensors_[index_of(foot)];
  const Marker::Event event = sensors.marker.add(position_m, time_s, ground_);
  if (event == Marker::Event::kLifts && sensors.marker_down) {
    sensors.marker_down = false;
    up(sensors.foot, frame);
  } else if (event == Marker::Event::kLands && !feels_force(foot, time_s)) {
    sensors.marker_down = true;
    sensors.foot = resolve(foot);
    generate(sensors.foot, sensors.marker.strength(), true, time_s);
  }
}

void Gait::acceleration(Foot foot, Vec3 m_per_s2, int frame) noexcept {
  const double time_s = time_at(frame);
  Sensors& sensors = sensors_[index_of(foot)];
  const std::optional<float> strength =
      sensors.accelerometer.add(m_per_s2, time_s, foot != Foot::kAny);
  if (const float m_per_s = sensors.accelerometer.scrape_m_per_s(); m_per_s > 0.0F) {
    slide(foot, m_per_s, frame);
  }
  if (strength && !feels_force(foot, time_s) && !sensors.marker.position_m(time_s)) {
    generate(foot, effort(step_s(time_s)) * *strength, false, time_s);
  }
}

float Gait::advance_sensors(Foot channel, double end_s) noexcept {
  Sensors& sensors = sensors_[index_of(channel)];
  if (sensors.marker_down && !sensors.marker.position_m(end_s)) {
    sensors.marker_down = false;
    up(sensors.foot, 0);
  }
  if (sensors.loads.idle()) return 0.0F;
  Footwork work;
  const float force = sensors.loads.advance(end_s, timing_.block_s(), work);
  take_sensed(channel, work);
  return force;
}

std::optional<Vec3> Gait::whereabouts(Foot foot) const noexcept {
  return sensors_[index_of(foot)].marker.position_m(time_at(0));
}

}  // namespace footfall::gait
