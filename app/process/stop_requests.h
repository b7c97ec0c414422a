#pragma once

// The ways in which a system asks a program to end. They are only noted, so that it can stop its devices first.
namespace lidarscope {

void catchStopRequests();
bool isStopRequested();
/// From now on, Ctrl-C ends the program at once.
void releaseInterruptKey();

} // namespace lidarscope
