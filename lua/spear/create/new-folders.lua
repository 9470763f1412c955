if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("spear.host.fs")
local createFile = ____fs.createFile
local isFile = ____fs.isFile
local isFolder = ____fs.isFolder
local makeFolder = ____fs.makeFolder
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local matches = ____text.matches
function ____exports.makeFoldersFor(file, text)
    local missing = __TS__ArrayFilter(
        ancestors(dirname(file)),
        function(____, folder) return not isFolder(folder) end
    )
    local problem = makeFolder(dirname(file))
    local outermost = missing[#missing]
    local ____languageOf_result_0 = languageOf(file)
    local entryPoint = ____languageOf_result_0.entryPoint
    local foundInPackages = ____languageOf_result_0.foundInPackages
    if problem ~= nil or outermost == nil or foundInPackages == nil then
        return problem
    end
    local marker = ((entryPoint or "") .. ".") .. extensionOf(file)
    local hidesImport = matches(
        "\n" .. text,
        ("\n%l+ " .. escapePattern(basename(outermost))) .. "%f[^%w_]"
    )
    local isNeeded = isFile(join(
        dirname(outermost),
        marker
    )) or matches(text, foundInPackages) and not hidesImport
    if isNeeded then
        for ____, path in ipairs(__TS__ArrayMap(
            missing,
            function(____, folder) return join(folder, marker) end
        )) do
            if path ~= file then
                createFile(path, "")
            end
        end
    end
    return nil
end
return ____exports
