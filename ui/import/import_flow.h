#pragma once

#include "project/project.h"

class QWidget;

namespace homeward::ui {

struct ImportResult {
    enum class Use {
        Replace, ///< The open line; or for a company, the open project.
        Add,     ///< To the same.
        NewLine,
    };

    Use use = Use::Replace;
    Imported imported = {};
    bool isCompany = false;
    bool mergesPlaces = false;
    QMap<QString, Answers> answers = {}; ///< For the project to remember.
    QString note = {}; ///< Names any earlier answers by which it was read without a question.
};

enum class Preview { IfInDoubt, Always, AsCompany };

// These ask what they must, report what is wrong, and change nothing. They give nothing if the input was
// refused or the user cancelled.

/// Sheets, or a GTFS feed. More than two files are a company.
std::optional<ImportResult> importFiles(QWidget* parent, const QStringList& paths, const Project& open,
                                        Preview preview);

/// Takes the same path as a file. Trips of a single unnamed direction go `into` that one.
std::optional<ImportResult> importText(QWidget* parent, const QString& text, const Project& open,
                                       std::optional<LineWay> into);

/// Asks, if trips that would be added to the open line run between other places than it does.
bool mayAdd(QWidget* parent, const ImportedLine& line, const Project& open);

} // namespace homeward::ui
