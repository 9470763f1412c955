if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__New = ____lualib.__TS__New
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local textOf = ____fs.textOf
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local StampCache = ____stamp_2Dcache.StampCache
local ____layout = require("spear.languages.layout")
local INSTALLED_FOLDERS = ____layout.INSTALLED_FOLDERS
local REPOSITORY_MARKERS = ____layout.REPOSITORY_MARKERS
local ____gitignore = require("spear.parsers.gitignore")
local parseIgnoreFile = ____gitignore.parseIgnoreFile
local ignoreVerdict = ____gitignore.ignoreVerdict
local ____paths = require("spear.util.paths")
local join = ____paths.join
local segments = ____paths.segments
____exports.NEVER_SEARCHED = __TS__ArrayConcat(REPOSITORY_MARKERS, INSTALLED_FOLDERS)
local ignoreFiles = __TS__New(
    StampCache,
    100,
    function(file) return parseIgnoreFile(textOf(file)) end
)
local function rulesIn(file)
    return ignoreFiles:get(file) or ({})
end
____exports.Ignores = __TS__Class()
local Ignores = ____exports.Ignores
Ignores.name = "Ignores"
function Ignores.prototype.____constructor(self, root)
    self.root = root
    self.rules = {}
end
function Ignores.prototype.rulesOf(self, folder)
    local rules = self.rules[folder]
    if rules == nil then
        rules = rulesIn(join(
            join(self.root, folder),
            ".gitignore"
        ))
        if folder == "" then
            rules = __TS__ArrayConcat(
                rulesIn(join(self.root, ".git/info/exclude")),
                rules
            )
        end
        self.rules[folder] = rules
    end
    return rules
end
function Ignores.prototype.skips(self, path, isFolder)
    local names = segments(path)
    if __TS__ArrayIncludes(____exports.NEVER_SEARCHED, names[#names] or "") then
        return true
    end
    local folder = ""
    local ignored = false
    __TS__ArrayForEach(
        names,
        function(____, name, depth)
            local rules = self:rulesOf(folder)
            if #rules > 0 then
                local ____ignoreVerdict_result_0 = ignoreVerdict(
                    rules,
                    __TS__ArraySlice(names, depth),
                    isFolder
                )
                if ____ignoreVerdict_result_0 == nil then
                    ____ignoreVerdict_result_0 = ignored
                end
                ignored = ____ignoreVerdict_result_0
            end
            folder = join(folder, name)
        end
    )
    return ignored
end
function Ignores.prototype.isOtherRepository(self, folder)
    local function holdsGit(path)
        return exists(join(
            join(self.root, path),
            ".git"
        ))
    end
    return holdsGit(folder) and holdsGit("") and not __TS__StringIncludes(
        textOf(join(self.root, ".gitmodules")),
        "= " .. (segments(folder)[1] or "")
    )
end
function Ignores.prototype.covers(self, path, isFolder)
    local walked = ""
    return __TS__ArraySome(
        segments(path),
        function(____, name)
            walked = join(walked, name)
            return self:skips(walked, isFolder or walked ~= path) or walked ~= path and self:isOtherRepository(walked)
        end
    )
end
return ____exports
