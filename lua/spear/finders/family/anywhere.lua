local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("spear.base.lists")
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____distance = require("spear.inference.distance")
local distance = ____distance.distance
local ____ranking = require("spear.inference.ranking")
local MARGIN = ____ranking.MARGIN
local relatives = ____ranking.relatives
local ____member = require("spear.syntax.member")
local FOLDERS = ____member.FOLDERS
function ____exports.inAnyFolder(values)
    local freed = __TS__ObjectAssign({}, values)
    freed[FOLDERS] = nil
    return freed
end
local function owners(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local byTest = {}
    for ____, ____value in ipairs(relatives(
        project:profileOf(file),
        "test",
        project:survey()
    )) do
        local profile = ____value.profile
        local owner = ____value.owner
        byTest[project:absolute(profile.path)] = owner
    end
    return byTest
end
function ____exports.nearestFirst(own, all, origin, areTests)
    local ____origin_0 = origin
    local project = ____origin_0.project
    local ____unique_2 = unique
    local ____array_1 = __TS__SparseArrayNew(unpack(own))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(all)
    )
    local paths = ____unique_2({__TS__SparseArraySpread(____array_1)})
    if #paths == #own then
        return __TS__ArrayMap(
            own,
            function(____, filename) return {filename = filename} end
        )
    end
    local ____temp_3 = project:profileOf(origin.file)
    local place = ____temp_3.place
    local ownerOf = areTests and owners(origin) or nil
    local measured = __TS__ArrayMap(
        paths,
        function(____, filename) return {
            filename = filename,
            apart = __TS__ArrayIncludes(own, filename) and -1 or distance(
                place,
                project:profileOf(filename).place
            )
        } end
    )
    local ordered = sortedBy(
        measured,
        function(____bindingPattern0)
            local apart
            apart = ____bindingPattern0.apart
            return apart
        end
    )
    return __TS__ArrayMap(
        ordered,
        function(____, ____bindingPattern0)
            local apart
            local filename
            filename = ____bindingPattern0.filename
            apart = ____bindingPattern0.apart
            local ____temp_6
            if apart < 0 then
                ____temp_6 = nil
            else
                ____temp_6 = ownerOf and ownerOf[filename]
            end
            local owner = ____temp_6
            if owner ~= nil then
                return {filename = filename, doubt = ("it fits " .. owner) .. " better"}
            end
            local ____filename_11 = filename
            local ____temp_10
            local ____apart_9 = apart
            local ____opt_7 = ordered[1]
            if ____apart_9 < (____opt_7 and ____opt_7.apart or 0) + MARGIN then
                ____temp_10 = nil
            else
                ____temp_10 = "another is nearer"
            end
            return {filename = ____filename_11, doubt = ____temp_10}
        end
    )
end
return ____exports
