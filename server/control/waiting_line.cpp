#include "control/waiting_line.h"

#include <algorithm>

namespace footfall::control {
namespace {

// Roughly how long each makes the others wait, where a plain message is 1.
constexpr int kSoundWeight = 64;
constexpr int kSceneWeight = 1024;
constexpr int kMostWeightASender = 16 * kSceneWeight;
constexpr int kMostWeight = 4 * kMostWeightASender;

int weight_of(const Batch& batch) {
  int weight = 0;
  for (const Task& task : batch.tasks) {
    const bool is_sound = task.request.address == protocol::Address::kSourceSound;
    weight += !Conductor::builds(task.request) ? 1 : is_sound ? kSoundWeight : kSceneWeight;
  }
  return weight;
}

}  // namespace

const Task* WaitingLine::reason_to_wait(const Batch& batch) const {
  const auto found = std::find_if(batch.tasks.begin(), batch.tasks.end(), [this](const Task& task) {
    return Conductor::builds(task.request) ||
           (!batches_.empty() && Conductor::follows_building(task.request));
  });
  return found != batch.tasks.end() ? &*found : nullptr;
}

bool WaitingLine::has_room_for(const Batch& batch) const {
  const auto own = weight_by_sender_.find(batch.sender->name());
  const int weight = weight_of(batch);
  return weight_ + weight <= kMostWeight &&
         (own != weight_by_sender_.end() ? own->second : 0) + weight <= kMostWeightASender;
}

void WaitingLine::push(Batch batch) {
  const int weight = weight_of(batch);
  weight_ += weight;
  weight_by_sender_[batch.sender->name()] += weight;
  batches_.push_back({std::make_shared<Batch>(std::move(batch)), weight});
}

void WaitingLine::pop() {
  const auto& [batch, weight] = batches_.front();
  const auto own = weight_by_sender_.find(batch->sender->name());
  weight_ -= weight;
  if ((own->second -= weight) == 0) weight_by_sender_.erase(own);
  batches_.pop_front();
}

}  // namespace footfall::control
