#pragma once

class QWidget;

namespace homeward::ui {

/// The dispatcher's guide of docs/, which is built into the program, in the language in use.
void showGuide(QWidget* parent);

void showAbout(QWidget* parent);

} // namespace homeward::ui
