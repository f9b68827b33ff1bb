#pragma once

class QWidget;

namespace homeward::ui {

class Document;

/// A strip that is in sight while the project's preset has gained rules that the project does not check. It
/// names them, and lets the user take or decline them.
QWidget* makePresetNotice(Document& document);

} // namespace homeward::ui
