#include "rig.h"

#include <algorithm>
#include <cmath>

#include "protocol/text.h"

namespace footfall::gait {

double Rig::now_s() const {
  return static_cast<double>(forces[0].size()) * timing_.block_frames / timing_.sample_rate_hz;
}

int Rig::at(double time_s) {
  const auto frame = static_cast<std::size_t>(std::llround(time_s * timing_.sample_rate_hz));
  while (forces[0].size() < frame / timing_.block_frames) run_block();
  return static_cast<int>(frame % timing_.block_frames);
}

void Rig::run_block() {
  if (gait.idle()) {
    gait.rest(1);
    treads = {};
  } else {
    treads = gait.advance();
  }
  for (const Foot foot : kBothFeet) {
    const Tread& tread = treads[index_of(foot)];
    for (const Touch& touch : tread.touches) note(foot, touch);
    if (tread.slide_m_per_s > 0.0F) slid_s += timing_.block_s();
    if (const auto open = open_[index_of(foot)]) {
      contacts[*open].peak = std::max(contacts[*open].peak, tread.force);
    }
  }
  for (std::size_t side = 0; side < 2; ++side) forces[side].push_back(treads[side].force);
}

void Rig::note(Foot foot, const Touch& touch) {
  const double time_s = now_s() + touch.frame / static_cast<double>(timing_.sample_rate_hz);
  std::optional<std::size_t>& open = open_[index_of(foot)];
  if (lands(touch.kind)) {
    open = contacts.size();
    contacts.push_back({foot, touch.kind == Touch::Kind::kToeDown, time_s, {}, {}, touch.strength});
  } else if (open && touch.kind == Touch::Kind::kRoll) {
    contacts[*open].roll_s = time_s;
  } else if (open) {
    contacts[*open].up_s = time_s;
    open.reset();
  }
}

void Rig::stream(Foot foot, Load load, double rate_hz, double end_s,
                 const std::function<double(double)>& value) {
  for (auto sample = std::llround(std::ceil(now_s() * rate_hz)); sample < end_s * rate_hz;
       ++sample) {
    const double time_s = sample / rate_hz;
    gait.load(foot, load, static_cast<float>(value(time_s)), at(time_s));
  }
}

void Rig::play(protocol::CueSource& cues) {
  while (const std::optional<protocol::Cue> cue = cues.next()) {
    const std::vector<std::string_view> parts = protocol::split(cue->message.address, '/');
    const auto foot = static_cast<Foot>(std::find(kFootNames.begin(), kFootNames.end(), parts[3]) -
                                        kFootNames.begin());
    const auto number = [&](std::size_t index) {
      return static_cast<float>(std::get<double>(cue->message.arguments.at(index)));
    };
    const int frame = at(cue->time_s);
    const std::string_view leaf = parts[4];
    if (leaf == "grf") gait.load(foot, Load::kGrf, number(0), frame);
    if (leaf == "force") gait.load(foot, Load::kForce, number(0), frame);
    if (leaf == "heel") gait.load(foot, Load::kHeel, number(0), frame);
    if (leaf == "toe") gait.load(foot, Load::kToe, number(0), frame);
    if (leaf == "position") gait.position(foot, {number(0), number(1), number(2)}, frame);
    if (leaf == "accel") gait.acceleration(foot, {number(0), number(1), number(2)}, frame);
    if (leaf == "step") gait.step(foot, kOrdinaryStrength, frame);
    if (leaf == "down") gait.down(foot, kOrdinaryStrength, frame);
    if (leaf == "up") gait.up(foot, frame);
  }
  at(now_s() + 1.5);
}

float Rig::force_at(Foot foot, double time_s) const {
  return forces[index_of(foot)].at(static_cast<std::size_t>(time_s / timing_.block_s()));
}

std::vector<double> Rig::landings(Foot foot) const {
  std::vector<double> times_s;
  for (const Contact& contact : contacts) {
    if (foot == Foot::kAny || contact.foot == foot) times_s.push_back(contact.down_s);
  }
  return times_s;
}

void Match::add(const std::vector<double>& listed_s, const std::vector<double>& found_s) {
  std::vector<double> unpaired = found_s;
  for (const double time_s : listed_s) {
    const auto pair = std::find_if(unpaired.begin(), unpaired.end(),
                                   [&](double other) { return std::abs(other - time_s) <= 0.15; });
    if (pair == unpaired.end()) continue;
    errors_s.push_back(*pair - time_s);
    unpaired.erase(pair);
  }
  listed += static_cast<int>(listed_s.size());
  found = static_cast<int>(errors_s.size());
  extra += static_cast<int>(unpaired.size());
}

double Match::median_lateness_s() const { return median(errors_s); }

double Match::median_error_s() const {
  std::vector<double> sizes = errors_s;
  for (double& size : sizes) size = std::abs(size);
  return median(sizes);
}

double median(std::vector<double> values) {
  if (values.empty()) return std::nan("");
  std::sort(values.begin(), values.end());
  return 0.5 * (values[values.size() / 2] + values[(values.size() - 1) / 2]);
}

double median_of(const std::vector<Contact>& contacts, float Contact::*field) {
  std::vector<double> values;
  values.reserve(contacts.size());
  for (const Contact& contact : contacts) values.push_back(contact.*field);
  return median(values);
}

}  // namespace footfall::gait
