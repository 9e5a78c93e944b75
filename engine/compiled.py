"""How kernels are compiled, and the few vector instructions that they need."""

import hashlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic

Function = TypeVar("Function", bound=Callable[..., Any])

BLOCK = 16
"""How many numbers one vector instruction below works on."""

# numba notices a change to a kernel's own file only. These files hold what kernels in other files
# inline, so their content names the cache folder.
_INLINED = (
    "compiled.py",
    "text/characters.py",
    "features/table.py",
    "features/keys.py",
    "segmenters/chain.py",
    "segmenters/word_model.py",
    "segmenters/lattice.py",
    "learners/steps.py",
    "learners/viterbi.py",
    "learners/margins.py",
)


def _cache_folder() -> str:
    digest = hashlib.sha256()
    for name in _INLINED:
        source = Path(__file__).parent / name
        digest.update(source.read_bytes() if source.exists() else b"")
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_path("hanseam") / "kernels"
    return str(Path(root) / digest.hexdigest()[:12])


_CACHE = _cache_folder()


def kernel(function: Function) -> Function:
    """Compile on first call, release the GIL, and keep the machine code for the next start."""
    compiled = numba.njit(nogil=True, error_model="numpy")(function)
    others, numba.config.CACHE_DIR = numba.config.CACHE_DIR, _CACHE
    try:
        compiled.enable_caching()
    except RuntimeError:
        pass  # No folder can be written to, so every start compiles.
    finally:
        numba.config.CACHE_DIR = others
    return cast(Function, compiled)


def _address(context: Any, builder: Any, kind: Any, array: Any, index: Any) -> Any:
    return builder.gep(context.make_array(kind)(context, builder, array).data, [index])


def _blocks(context: Any, builder: Any, signature: Any, arguments: Any, count: int) -> list[Any]:
    """Pointers to the blocks named by the first `count` pairs of array and flat index."""
    return [
        builder.bitcast(
            _address(context, builder, signature.args[at], arguments[at], arguments[at + 1]),
            ir.VectorType(context.get_data_type(signature.args[at].dtype), BLOCK).as_pointer(),
        )
        for at in range(0, 2 * count, 2)
    ]


def _prefetch(_typing: Any, array: Any, index: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        byte, number = ir.IntType(8).as_pointer(), ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [byte, number, number, number])
        function = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
        address = builder.bitcast(_address(context, builder, signature.args[0], *arguments), byte)
        builder.call(function, [address, number(0), number(3), number(1)])

    return types.void(array, types.int64), generate


def _add_block(_typing: Any, target: Any, at: Any, source: Any, start: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        into, out_of = _blocks(context, builder, signature, arguments, 2)
        old, extra = builder.load(into, align=1), builder.load(out_of, align=1)
        if isinstance(target.dtype, types.Float):
            builder.store(builder.fadd(old, extra), into, align=1)
        else:
            builder.store(builder.add(old, builder.sext(extra, old.type)), into, align=1)

    return types.void(target, types.int64, source, types.int64), generate


def _adagrad_block(
    _typing: Any, weights: Any, w: Any, squares: Any, s: Any, slope: Any, g: Any, rates: Any, r: Any
) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        places = _blocks(context, builder, signature, arguments, 4)
        weight, square, gradient, rate = (builder.load(place, align=1) for place in places)
        shape = ir.FunctionType(weight.type, [weight.type])
        root = cgutils.get_or_insert_function(builder.module, shape, f"llvm.sqrt.v{BLOCK}f32")
        square = builder.fadd(square, builder.fmul(gradient, gradient))
        step = builder.fdiv(builder.fmul(rate, gradient), builder.call(root, [square]))
        builder.store(builder.fadd(weight, step), places[0], align=1)
        builder.store(square, places[1], align=1)

    index = types.int64
    return types.void(weights, index, squares, index, slope, index, rates, index), generate


# Each takes pairs of a contiguous array and a flat index into it, and checks no bounds.
prefetch: Callable[..., None] = intrinsic(_prefetch)
"""`prefetch(array, index)`: start loading that item into the cache."""
add_block: Callable[..., None] = intrinsic(_add_block)
"""`add_block(target, at, source, start)`: float32 to float32, or a narrower integer to a wider."""
adagrad_block: Callable[..., None] = intrinsic(_adagrad_block)
"""`adagrad_block(weights, w, squares, s, slope, g, rates, r)`: a float32 step up the slope."""
