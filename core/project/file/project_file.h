#pragma once

#include "project/project.h"

#include <QByteArray>

namespace homeward {

/// Raise it whenever an older Homeward would misread or lose something, and migrate older files in
/// parseProject(). docs/project-file.md describes the format.
inline constexpr int projectFormatVersion = 3;

/// With the `path` that it is to be saved at, it also notes the way from there to its feed. Throws Refusal
/// rather than give what parseProject() would refuse.
QByteArray serializeProject(const Project& project, const QString& path = {});

/// The same with the keys that programs have read since the first release. It opens as the project too.
QByteArray projectJson(const Project& project);

/// Throws Refusal at damage, or at a newer format. A feed that has moved with the file is found there.
Project parseProject(const QByteArray& saved, const QString& file);

/// By its extension or, failing that, by how it starts.
bool isProjectFile(const QString& path);

} // namespace homeward
