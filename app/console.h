#pragma once

namespace homeward {

/// Lets standard output take UTF-8 and bare line feeds, as on Linux. A program with a window joins the
/// console from which it was started.
void prepareConsole();

/// For painting where there may be no display. Windows always has one, and its own fonts need it.
void paintWithoutDisplay();

} // namespace homeward
