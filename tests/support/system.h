#pragma once

#include <QStringList>

#include <functional>

namespace lidarscope::testing {

/// On a system without pseudo-terminals and signals, ends the running test function as skipped, even from a
/// helper.
void skipWithoutPosix();

/// Replaces this process with a command. Returns only if that cannot be done.
void replaceProcess(const QStringList &command);

/// Runs `job` as a user whom file permissions bind. False if this process cannot become one.
bool runAsOrdinaryUser(const std::function<void()> &job);

/// Caps the address space of this process for good. False where the system has no such cap.
bool capMemory(quint64 bytes);

} // namespace lidarscope::testing
