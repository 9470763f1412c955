--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local function classes(rest)
    return {("app/Livewire/{dir|pascal}/" .. rest) .. ".php", ("app/Http/Livewire/{dir|pascal}/" .. rest) .. ".php"}
end
local function views(rest)
    return "resources/views/livewire/{dir|kebab}/" .. rest
end
local byFolder = {
    controller = classes("{name|pascal}/{class}"),
    view = views("{name|kebab}/{view}")
}
____exports.preset = {
    {
        family = {
            controller = classes("{name|pascal}"),
            view = views("{name|kebab}.blade.php")
        },
        options = {}
    },
    {family = byFolder, options = {fallback = true}}
}
____exports.otherNvim = {rows = {}, families = {{family = byFolder, options = {missing = "none"}}}}
return ____exports
