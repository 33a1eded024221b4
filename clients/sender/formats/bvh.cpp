#include "sender/formats/bvh.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "protocol/geometry.h"
#include "protocol/input_error.h"
#include "protocol/text.h"
#include "sender/conventions.h"
#include "sender/tables/label.h"

namespace footfall::sender {
namespace {

/// A BVH file is words and numbers, whose lines matter only to an error message.
class BvhWords {
 public:
  BvhWords(std::string_view text, std::string file) : text_(text), file_(std::move(file)) {}

  /// Empty at the end of the file.
  std::string_view peek() {
    at_ = std::min(text_.find_first_not_of(" \t\n", at_), text_.size());
    return text_.substr(at_, text_.find_first_of(" \t\n", at_) - at_);
  }
  std::string_view take() {
    const std::string_view word = peek();
    if (word.empty()) throw error("the file ends too soon");
    at_ += word.size();
    return word;
  }
  double number() {
    const std::string_view word = take();
    const std::optional<double> value = protocol::parse_number(word);
    if (!value) throw error("expected a number, not \"" + protocol::printable(word) + '"');
    return *value;
  }
  [[nodiscard]] InputError error(const std::string& cause) const {
    return {file_, 1 + static_cast<int>(std::count(text_.begin(), text_.begin() + at_, '\n')),
            cause};
  }

 private:
  std::string_view text_;
  std::string file_;
  std::size_t at_ = 0;
};

struct Joint {
  struct Channel {
    Vec3 axis;
    bool turns;
  };

  std::string name;
  int parent = -1;
  Vec3 offset;
  std::vector<Channel> channels;

  // The pose in the frame that is being read.
  Vec3 position;
  Quaternion rotation;
};

Joint::Channel read_channel(BvhWords& words) {
  const std::string name = protocol::canonical_name(words.take());
  const bool turns = name.ends_with("rotation");
  if (name[0] < 'x' || name[0] > 'z' || !(turns || name.ends_with("position"))) {
    throw words.error('"' + protocol::printable(name) + "\" is not a channel such as Xrotation");
  }
  const auto along = [&](char axis) { return name[0] == axis ? 1.0F : 0.0F; };
  return {{along('x'), along('y'), along('z')}, turns};
}

/// Parents come before their children.
std::vector<Joint> read_skeleton(BvhWords& words) {
  std::vector<Joint> joints;
  std::string name;
  int open = -1;
  for (std::string_view word = words.take(); protocol::canonical_name(word) != "motion";
       word = words.take()) {
    const std::string keyword = protocol::canonical_name(word);
    if (keyword == "{") {
      if (joints.size() == kMaxJoints) {
        throw words.error(fmt::format("has over the limit of {} joints", kMaxJoints));
      }
      joints.push_back({std::exchange(name, {}), open});
      open = static_cast<int>(joints.size()) - 1;
    } else if (open >= 0 && keyword == "}") {
      open = joints[open].parent;
    } else if (open >= 0 && keyword == "offset") {
      Vec3& offset = joints[open].offset;
      for (float* axis : {&offset.x, &offset.y, &offset.z}) {
        *axis = static_cast<float>(words.number());
      }
    } else if (open >= 0 && keyword == "channels") {
      for (auto left = std::lround(words.number()); left > 0; --left) {
        joints[open].channels.push_back(read_channel(words));
      }
    } else {
      name.append(word).append(" ");
    }
  }
  return joints;
}

void read_pose(BvhWords& words, std::vector<Joint>& joints) {
  for (Joint& joint : joints) {
    Vec3 offset = joint.offset;
    Quaternion rotation;
    for (const Joint::Channel& channel : joint.channels) {
      const auto value = static_cast<float>(words.number());
      if (channel.turns) {
        rotation =
            rotation * Quaternion::about(channel.axis, value * std::numbers::pi_v<float> / 180);
      } else {
        offset = offset + channel.axis * (value - dot(offset, channel.axis));
      }
    }
    const Joint* const parent = joint.parent >= 0 ? &joints[joint.parent] : nullptr;
    joint.position =
        parent != nullptr ? parent->position + parent->rotation.rotate(offset) : offset;
    joint.rotation = parent != nullptr ? parent->rotation * rotation : rotation;
  }
}

const Joint& find_foot(const std::vector<Joint>& joints, Foot foot, const std::string& file) {
  const auto rank = [&](const Joint& joint) {
    const Label label(joint.name);
    return label.foot() == foot ? label.foot_marker_rank() : 0;
  };
  const auto best =
      std::max_element(joints.begin(), joints.end(),
                       [&](const Joint& a, const Joint& b) { return rank(a) < rank(b); });
  if (best == joints.end() || rank(*best) == 0) {
    throw InputError(file, 0,
                     fmt::format("has no joint named as a {} foot or ankle", name_of(foot)));
  }
  return *best;
}

/// The format has no unit, so the skeleton is given an adult's leg.
std::optional<double> unit_from_leg(const std::vector<Joint>& joints, const Joint& ankle) {
  constexpr double kHipToAnkleM = 0.9;
  double leg = 0.0;
  for (const Joint* joint = &ankle; joint->parent >= 0; joint = &joints[joint->parent]) {
    if (Label(joints[joint->parent].name).foot() != Foot::kAny) leg += length(joint->offset);
  }
  return leg > 0.0 ? std::optional(kHipToAnkleM / leg) : std::nullopt;
}

}  // namespace

bool looks_like_bvh(std::string_view text) {
  return protocol::canonical_name(BvhWords(text, {}).peek().substr(0, 10)) == "hierarchy";
}

Recording read_bvh(std::string_view text, const std::string& file) {
  BvhWords words(text, file);
  std::vector<Joint> joints = read_skeleton(words);
  const std::array feet{&find_foot(joints, Foot::kLeft, file),
                        &find_foot(joints, Foot::kRight, file)};
  if (std::all_of(joints.begin(), joints.end(),
                  [](const Joint& j) { return j.channels.empty(); })) {
    throw words.error("no joint has any channels");
  }

  // The count of frames is often wrong, so the frames themselves are counted.
  while (!protocol::canonical_name(words.take()).starts_with("time")) {
  }
  const double frame_s = words.number();
  if (!(frame_s > 0.0 && frame_s <= 1.0)) throw words.error("the frame time must be 0 to 1 s");
  if (words.peek().empty()) throw words.error("holds no frames");

  Recording recording;
  for (const Foot foot : kBothFeet) {
    recording.tracks.push_back({foot, Stream::kPosition, {{}, {}, {}}});
  }
  while (!words.peek().empty()) {
    read_pose(words, joints);
    for (std::size_t side = 0; side < feet.size(); ++side) {
      std::vector<Series>& axes = recording.tracks[side].values;
      axes[0].push_back(feet[side]->position.x);
      axes[1].push_back(feet[side]->position.y);
      axes[2].push_back(feet[side]->position.z);
    }
  }
  recording.times_s = even_times(recording.tracks[0].values[0].size(), 1.0 / frame_s);
  convert_positions(recording.tracks, unit_from_leg(joints, *feet[0]));
  return recording;
}

}  // namespace footfall::sender
