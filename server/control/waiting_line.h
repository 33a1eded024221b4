#pragma once

#include <deque>
#include <map>

#include "control/conductor.h"

namespace footfall::control {

/// The messages of one packet.
struct Batch {
  SenderPtr sender;  ///< Null for a score.
  std::vector<Task> tasks;
  /// How many times the master had been muted or unmuted when it began to wait.
  std::optional<std::int64_t> mutes_before;
};

/// Packets for the soundscape wait here, in order, while the first is built. Steps go past them.
class WaitingLine {
 public:
  /// The first of the batch's tasks that makes it wait; null if none does.
  [[nodiscard]] const Task* reason_to_wait(const Batch& batch) const;
  /// Returns false if its sender, or all of them together, have too much waiting already.
  [[nodiscard]] bool has_room_for(const Batch& batch) const;
  void push(Batch batch);
  void pop();

  [[nodiscard]] std::size_t size() const { return batches_.size(); }
  [[nodiscard]] const std::shared_ptr<Batch>& front() const { return batches_.front().batch; }

 private:
  struct Entry {
    std::shared_ptr<Batch> batch;
    int weight;
  };

  std::deque<Entry> batches_;
  std::map<std::string, int> weight_by_sender_;
  int weight_ = 0;
};

}  // namespace footfall::control
