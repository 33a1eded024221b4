#pragma once

#include "sender/input.h"
#include "sender/recording.h"
#include "sender/tables/table.h"

namespace footfall::sender {

/// A table with a row for each sample. OpenSim's .mot, .sto and .trc, Cortex's .forces, Moticon and
/// gaitpdb are all such tables, and are known by their headings and contents. Throws InputError.
[[nodiscard]] Recording read_sensor_table(const Table& table, const InputOptions& options,
                                          Warnings& warnings);

}  // namespace footfall::sender
